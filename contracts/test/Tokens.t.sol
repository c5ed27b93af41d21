// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {NATIVE} from "./support/Accounts.sol";
import {Fixture} from "./support/Fixture.sol";
import {BadAnswerToken, BlocklistToken, FeeToken, HookToken, NoReturnToken, PlainToken} from "./support/Tokens.sol";
import {vm} from "./support/Vm.sol";
import {Wallet} from "./support/Wallet.sol";

contract TokensTest is Fixture {
    function testFuzz_aWholeEventRunsWithOrWithoutReturnValues(uint128 deposit, bool returnsValue) public {
        terms.deposit = deposit;
        createIn(returnsValue ? address(new PlainToken()) : address(new NoReturnToken()));
        rsvp(ada);
        rsvp(ben);
        rsvp(cleo);
        cancelRsvp(cleo);
        checkIn(ada);
        settle();
        turnout.payOut(id, list(ada, ben, cleo));
        assertBalance(ada, 2 * uint256(deposit));
        assertCredit(ada, 0);
        assertBalance(ben, 0);
        assertBalance(cleo, deposit);
    }

    function test_aTokenEventRefusesTheNativeCoin() public {
        createIn(address(new PlainToken()));
        vm.deal(address(this), DEPOSIT);
        expectError(ITurnout.WrongValue.selector, DEPOSIT, 0);
        turnout.rsvp{value: DEPOSIT}(id);
    }

    function test_aTokenThatTakesAFeeIsRefused() public {
        FeeToken token = new FeeToken();
        token.setFee(true);
        createIn(address(token));
        actAsFunded(ada);
        expectError(ITurnout.WrongAmountReceived.selector, DEPOSIT * 9 / 10, DEPOSIT);
        turnout.rsvp(id);
    }

    function test_aBlockedGuestGetsACreditAndBlocksNobody() public {
        BlocklistToken token = new BlocklistToken();
        createIn(address(token));
        rsvp(ada);
        rsvp(ben);
        token.setBlocked(ada, true);
        turnout.checkIn(id, list(ada, ben, cleo));
        assertBalance(ben, DEPOSIT);
        assertCredit(ada, DEPOSIT);

        vm.prank(ada);
        turnout.withdraw(address(token), dev);
        assertBalance(dev, DEPOSIT);
    }

    function test_anyAnswerButTrueOrSilenceBecomesACredit() public {
        bytes[3] memory answers = [abi.encode(false), abi.encode(2), bytes(hex"01")];
        for (uint256 i; i < answers.length; ++i) {
            createIn(address(new BadAnswerToken(answers[i])));
            rsvp(ada);
            checkIn(ada);
            assertCredit(ada, DEPOSIT);
        }
    }

    function test_aTokenThatBurnsGasCannotBlockTheDoor() public {
        Wallet hook = new Wallet();
        createIn(address(new HookToken(address(hook))));
        rsvp(ada);
        hook.setMood(Wallet.Mood.BurnGas);
        turnout.checkIn{gas: 400_000}(id, list(ada));
        assertCredit(ada, DEPOSIT);
    }

    function test_aTokenCannotReenterWhileADepositComesIn() public {
        Wallet hook = new Wallet();
        rsvp(address(hook));
        hook.setMood(Wallet.Mood.Reenter);
        hook.aim(address(turnout), abi.encodeCall(ITurnout.cancelRsvp, (id)));
        createIn(address(new HookToken(address(hook))));
        rsvp(ada);
        vm.assertEq(hook.reentryError(), bytes4(keccak256("ReentrancyGuardReentrantCall()")));
    }

    function test_aCreditInABadTokenBuysNothingElse() public {
        rsvp(ben);
        createIn(address(new BadAnswerToken(abi.encode(false))));
        rsvp(ada);
        checkIn(ada);
        vm.prank(ada);
        expectError(ITurnout.NoCredit.selector, NATIVE);
        turnout.withdraw(NATIVE, ada);
        vm.assertEq(address(turnout).balance, DEPOSIT);
    }
}
