// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {NATIVE} from "./support/Accounts.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {bound, vm} from "./support/Vm.sol";
import {Wallet} from "./support/Wallet.sol";

/// @notice Wallets that will not take their money, and `withdraw`.
contract CreditsTest is FormFixture {
    Wallet private wallet;

    function setUp() public override {
        super.setUp();
        wallet = new Wallet();
        wallet.setMood(Wallet.Mood.Refuse);
        rsvp(ada);
        rsvp(address(wallet));
        rsvp(ben);
    }

    function testFuzz_oneBadWalletBlocksNobodyAndCostsLittle(uint256 mood, bool atTheDoor) public {
        wallet.setMood([Wallet.Mood.Refuse, Wallet.Mood.BurnGas, Wallet.Mood.ReturnMuchData][mood % 3]);
        if (!atTheDoor) turnout.cancelEvent(id);
        address[] memory guests = list(ada, address(wallet), ben);

        vm.expectEmit();
        emit ITurnout.Credited(id, address(wallet), NATIVE, DEPOSIT);
        (atTheDoor ? turnout.checkIn : turnout.payOut){gas: 500_000}(id, guests);

        assertBalance(ada, DEPOSIT);
        assertBalance(ben, DEPOSIT);
        assertCredit(address(wallet), DEPOSIT);
    }

    function test_aRefusingBeneficiaryDoesNotBlockSettlement() public {
        terms.beneficiary = address(wallet);
        create();
        seatCrowd(3);
        turnout.checkIn(id, crowd(1));
        settle();
        assertCredit(address(wallet), 2 * DEPOSIT);
    }

    function testFuzz_creditsAddUpAndNeverExpire(uint32 wait) public {
        cancelRsvp(address(wallet));
        rsvp(address(wallet));
        turnout.release(id, address(wallet));
        vm.warp(uint256(NOW) + wait);

        vm.expectEmit();
        emit ITurnout.Withdrawn(address(wallet), NATIVE, dev, 2 * DEPOSIT);
        _withdrawTo(dev);
        assertBalance(dev, 2 * DEPOSIT);
        expectError(ITurnout.NoCredit.selector, NATIVE);
        _withdrawTo(dev);
    }

    function test_aFailedWithdrawalKeepsTheCredit() public {
        cancelRsvp(address(wallet));
        address[] memory recipients = list(address(0), address(turnout), address(wallet));
        for (uint256 i; i < recipients.length; ++i) {
            expectError(i < 2 ? ITurnout.InvalidRecipient.selector : ITurnout.WithdrawalFailed.selector, recipients[i]);
            _withdrawTo(recipients[i]);
        }
        assertCredit(address(wallet), DEPOSIT);
    }

    function test_nobodyElseCanWithdrawACredit() public {
        cancelRsvp(address(wallet));
        expectError(ITurnout.NoCredit.selector, NATIVE);
        turnout.withdraw(NATIVE, address(wallet));
    }

    function testFuzz_aWalletBeingPaidCanChangeNothing(uint256 choice) public {
        address[] memory self = list(address(wallet));
        bytes[15] memory calls = [
            abi.encodeCall(ITurnout.createEvent, ("salt", terms, details)),
            abi.encodeCall(ITurnout.editDetails, (id, details)),
            abi.encodeCall(ITurnout.reschedule, (id, terms.schedule)),
            abi.encodeCall(ITurnout.setCapacity, (id, 20)),
            abi.encodeCall(ITurnout.fillSeats, (id)),
            abi.encodeCall(ITurnout.setDoorStaff, (id, dev, true)),
            abi.encodeCall(ITurnout.rsvp, (id)),
            abi.encodeCall(ITurnout.joinWaitlist, (id)),
            abi.encodeCall(ITurnout.cancelRsvp, (id)),
            abi.encodeCall(ITurnout.release, (id, ada)),
            abi.encodeCall(ITurnout.checkIn, (id, self)),
            abi.encodeCall(ITurnout.cancelEvent, (id)),
            abi.encodeCall(ITurnout.settle, (id)),
            abi.encodeCall(ITurnout.payOut, (id, self)),
            abi.encodeCall(ITurnout.withdraw, (NATIVE, dev))
        ];
        wallet.setMood(Wallet.Mood.Reenter);
        wallet.aim(address(turnout), calls[bound(choice, 0, calls.length - 1)]);
        checkIn(address(wallet));
        vm.assertEq(wallet.reentryError(), bytes4(keccak256("ReentrancyGuardReentrantCall()")));
        assertBalance(address(wallet), DEPOSIT);
    }

    function test_norByTheSecondContractsFunctions() public {
        ITurnout.Permit memory permit;
        bytes[12] memory calls = [
            abi.encodeCall(ITurnoutV2.createEventWithForm, ("salt", terms, details, OPEN, dev, form)),
            abi.encodeCall(ITurnoutV2.setForm, (id, form)),
            abi.encodeCall(ITurnoutV2.replaceInvitation, (id, dev)),
            abi.encodeCall(ITurnoutV2.setCoHost, (id, dev, true)),
            abi.encodeCall(ITurnoutV2.join, (id, entry)),
            abi.encodeCall(ITurnoutV2.joinWithPermit, (id, entry, permit)),
            abi.encodeCall(ITurnoutV2.setNote, (id, entry.note)),
            abi.encodeCall(ITurnoutV2.admit, (id, list(ada))),
            abi.encodeCall(ITurnoutV2.decline, (id, list(ada))),
            abi.encodeCall(ITurnoutV2.shareKey, (id, ada, "")),
            abi.encodeCall(ITurnoutV2.announce, (id, "", "")),
            abi.encodeCall(ITurnoutV2.setProfile, ("", "", ""))
        ];
        wallet.setMood(Wallet.Mood.Reenter);
        for (uint256 i; i < calls.length; ++i) {
            wallet.aim(address(turnout), calls[i]);
            cancelRsvp(address(wallet));
            vm.assertEq(wallet.reentryError(), bytes4(keccak256("ReentrancyGuardReentrantCall()")));
            vm.assertFalse(wallet.reentered());
            rsvp(address(wallet));
        }
    }

    function _withdrawTo(address to) private {
        vm.prank(address(wallet));
        turnout.withdraw(NATIVE, to);
    }
}
