// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {SharedPromise} from "./SharedPromise.sol";

/// @notice Deploys a contract for each promise, and logs the handles that its verifier vouches for.
contract PromiseFactory {
    address public immutable VERIFIER = msg.sender;

    event PromiseCreated(address indexed promiseAddress, address indexed owner, string promiseName);
    /// @notice The same handle may be logged for an address more than once.
    event HandleVerified(address indexed account, string handle);

    error NotVerifier(address caller);

    /// @notice The caller owns the promise and is its first party.
    function createPromise(string calldata promiseName, string calldata name, string calldata handle)
        external
        returns (address promiseAddress)
    {
        promiseAddress = address(new SharedPromise(msg.sender, name, handle));
        emit PromiseCreated(promiseAddress, msg.sender, promiseName);
    }

    function verifyHandle(address account, string calldata handle) external {
        if (msg.sender != VERIFIER) revert NotVerifier(msg.sender);
        emit HandleVerified(account, handle);
    }
}
