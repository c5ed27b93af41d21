// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ITurnout} from "./ITurnout.sol";

/// @notice Moves the native coin and ERC-20 tokens without trusting the token or the recipient.
library Transfers {
    address internal constant NATIVE = address(0);

    uint256 internal constant NATIVE_PUSH_GAS = 100_000;
    uint256 internal constant TOKEN_PUSH_GAS = 200_000;
    /// @dev Covers what a call costs before the callee runs: at most 36,600 for a cold, new account.
    uint256 private constant CALL_OVERHEAD = 50_000;

    /// @notice Takes exactly `amount` from the caller, or reverts.
    function pull(address token, uint256 amount) internal {
        uint256 expectedValue = token == NATIVE ? amount : 0;
        if (msg.value != expectedValue) revert ITurnout.WrongValue(msg.value, expectedValue);
        if (token == NATIVE || amount == 0) return;

        uint256 balanceBefore = IERC20(token).balanceOf(address(this));
        SafeERC20.safeTransferFrom(IERC20(token), msg.sender, address(this), amount);
        uint256 received = IERC20(token).balanceOf(address(this)) - balanceBefore;
        if (received != amount) revert ITurnout.WrongAmountReceived(received, amount);
    }

    /// @notice Sends with bounded gas and reports whether it worked.
    /// @dev Reverts rather than offer less than the full allowance. Otherwise a caller, or honest gas
    /// estimation, could starve the transfer into failing. The assembly avoids copying return data,
    /// with which a recipient could make the rest of a batch dearer.
    function tryPush(address token, address to, uint256 amount) internal returns (bool sent) {
        uint256 allowance = token == NATIVE ? NATIVE_PUSH_GAS : TOKEN_PUSH_GAS;
        // A call forwards at most 63/64 of the gas left (EIP-150).
        uint256 needed = allowance * 64 / 63 + CALL_OVERHEAD;
        if (gasleft() < needed) revert ITurnout.NotEnoughGas(gasleft(), needed);

        if (token == NATIVE) {
            assembly ("memory-safe") {
                sent := call(allowance, to, amount, 0, 0, 0, 0)
            }
            return sent;
        }
        bytes memory data = abi.encodeCall(IERC20.transfer, (to, amount));
        assembly ("memory-safe") {
            let succeeded := call(allowance, token, 0, add(data, 32), mload(data), 0, 32)
            let returnedTrue := and(gt(returndatasize(), 31), eq(mload(0), 1))
            sent := and(succeeded, or(iszero(returndatasize()), returnedTrue))
        }
    }

    /// @notice Sends with all the gas there is, or reverts.
    function send(address token, address to, uint256 amount) internal {
        if (token != NATIVE) return SafeERC20.safeTransfer(IERC20(token), to, amount);
        (bool sent,) = to.call{value: amount}("");
        if (!sent) revert ITurnout.WithdrawalFailed(to);
    }
}
