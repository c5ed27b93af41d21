// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @notice Answers as ENS's universal resolver does, for a single name.
contract OneName {
    address private immutable OWNER;
    bytes32 private immutable NODE;
    string private _name;

    constructor(address owner, string memory name, bytes32 node) {
        (OWNER, _name, NODE) = (owner, name, node);
    }

    function reverseWithGateways(bytes calldata account, uint256, string[] calldata)
        external
        view
        returns (string memory, address, address)
    {
        return (address(bytes20(account)) == OWNER ? _name : "", address(this), address(this));
    }

    function resolveWithGateways(bytes calldata, bytes calldata call, string[] calldata)
        external
        view
        returns (bytes memory, address)
    {
        return (abi.encode(bytes32(call[4:36]) == NODE ? OWNER : address(0)), address(this));
    }
}
