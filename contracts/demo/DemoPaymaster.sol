// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {PackedUserOperation} from "@account-abstraction/contracts/interfaces/PackedUserOperation.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

/// @notice Pays, from its deposit at the EntryPoint, for each operation that its signer approved.
/// For the local chain alone: approvals never expire, and the deposit cannot be withdrawn.
contract DemoPaymaster {
    /// @dev `paymasterAndData` holds this address and two gas limits, then the signature.
    uint256 private constant SIGNATURE_OFFSET = 52;

    address public immutable signer;

    constructor(address signer_) {
        signer = signer_;
    }

    /// @notice What the signer signs: whose operation it is, what it does and what it may cost.
    function approvalHash(PackedUserOperation calldata op) public view returns (bytes32) {
        return keccak256(
            abi.encode(
                block.chainid,
                op.sender,
                op.nonce,
                keccak256(op.callData),
                op.accountGasLimits,
                op.preVerificationGas,
                op.gasFees,
                keccak256(op.paymasterAndData[:SIGNATURE_OFFSET])
            )
        );
    }

    /// @dev A wrong signature gives 1 and does not revert, so that gas can be estimated with a stub.
    function validatePaymasterUserOp(PackedUserOperation calldata op, bytes32, uint256)
        external
        view
        returns (bytes memory context, uint256 validationData)
    {
        (address recovered,,) = ECDSA.tryRecover(approvalHash(op), op.paymasterAndData[SIGNATURE_OFFSET:]);
        return ("", recovered == signer ? 0 : 1);
    }
}
