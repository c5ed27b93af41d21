// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {HookToken} from "./support/Tokens.sol";
import {bound, vm} from "./support/Vm.sol";
import {Wallet} from "./support/Wallet.sol";

/// @notice No gas limit may turn a payment into a credit, even to a wallet that needs all its allowance.
contract GasGriefingTest is Fixture {
    Wallet private wallet;

    function setUp() public override {
        super.setUp();
        wallet = new Wallet();
        wallet.setMood(Wallet.Mood.NeedMuchGas);
    }

    function testFuzz_anyGasLimitPaysOrReverts(uint256 limit, bool inToken) public {
        _owe(inToken);
        bool succeeded = _payOutWith(bound(limit, 0, 400_000));
        assertBalance(address(wallet), succeeded ? DEPOSIT : 0);
        assertCredit(address(wallet), 0);
    }

    function test_theLeastGasThatSucceedsPaysTheCoin() public {
        _owe(false);
        _assertLeastGasPays();
    }

    function test_theLeastGasThatSucceedsPaysAToken() public {
        _owe(true);
        _assertLeastGasPays();
    }

    function test_tooLittleGasIsNamed() public {
        _owe(false);
        vm.expectPartialRevert(ITurnout.NotEnoughGas.selector);
        turnout.payOut{gas: 120_000}(id, list(address(wallet)));
    }

    function _owe(bool inToken) private {
        if (inToken) createIn(address(new HookToken(address(wallet))));
        rsvp(address(wallet));
        turnout.cancelEvent(id);
    }

    /// @dev This limit is what `eth_estimateGas` finds.
    function _assertLeastGasPays() private {
        uint256 limit = 20_000;
        while (!_payOutWith(limit)) limit += 1000;
        assertBalance(address(wallet), DEPOSIT);
    }

    function _payOutWith(uint256 limit) private returns (bool succeeded) {
        (succeeded,) = address(turnout).call{gas: limit}(abi.encodeCall(ITurnout.payOut, (id, list(address(wallet)))));
    }
}
