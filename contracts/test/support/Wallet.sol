// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @notice A contract account that can misbehave when it is paid.
contract Wallet {
    enum Mood {
        Accept,
        Refuse,
        BurnGas,
        Reenter,
        ReturnMuchData,
        NeedMuchGas
    }

    Mood public mood;
    /// @notice Whether a call made while being paid ever succeeded.
    bool public reentered;
    /// @notice How the last such call failed.
    bytes4 public reentryError;
    address private _target;
    bytes private _call;

    function setMood(Mood value) external {
        mood = value;
    }

    function aim(address target, bytes calldata call) external {
        (_target, _call) = (target, call);
    }

    receive() external payable {
        if (mood == Mood.Refuse) revert("refused");
        if (mood == Mood.NeedMuchGas) require(gasleft() > 95_000, "starved");
        if (mood == Mood.BurnGas) {
            assembly {
                invalid()
            }
        }
        if (mood == Mood.ReturnMuchData) {
            assembly {
                revert(0, 150000)
            }
        }
        if (mood == Mood.Reenter) {
            (bool succeeded, bytes memory answer) = _target.call(_call);
            if (succeeded) reentered = true;
            else reentryError = bytes4(answer);
        }
    }
}
