// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

/// @notice A smart-contract wallet whose ERC-1271 signature is one from each of its two keys.
contract TwoKeyWallet {
    address private immutable FIRST;
    address private immutable SECOND;

    constructor(address first, address second) {
        (FIRST, SECOND) = (first, second);
    }

    receive() external payable {}

    function execute(address to, uint256 value, bytes calldata data) external {
        require(msg.sender == FIRST);
        (bool done,) = to.call{value: value}(data);
        require(done);
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        (bytes memory one, bytes memory other) = abi.decode(signature, (bytes, bytes));
        bool signed = ECDSA.recover(hash, one) == FIRST && ECDSA.recover(hash, other) == SECOND;
        return signed ? this.isValidSignature.selector : bytes4(0);
    }
}
