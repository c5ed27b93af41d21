// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

/// @notice What SECURITY.md warns that the contract allows.
contract TrustTest is FormFixture {
    uint64 private constant CENTURIES = 200 * 365 days;

    function test_aHostWhoLeavesGuestsUnmarkedTakesEveryDeposit() public {
        seatCrowd(3);
        rsvp(address(this));
        checkIn(address(this));
        settle();
        turnout.payOut(id, list(address(this)));
        assertBalance(address(this), 4 * DEPOSIT);
    }

    function test_aHostCanBeTheBeneficiary() public {
        terms.beneficiary = address(this);
        create();
        checkIn(seatCrowd(3)[0]);
        settle();
        assertBalance(address(this), 2 * DEPOSIT);
    }

    function test_aMistypedBeneficiaryIsPaid() public {
        terms.beneficiary = stranger;
        create();
        checkIn(seatCrowd(2)[0]);
        settle();
        assertBalance(stranger, DEPOSIT);
        assertCredit(stranger, 0);
    }

    function test_doorStaffWhoCheckInOnlyThemselvesAWeekEarlyGetEveryDeposit() public {
        seatCrowd(3);
        rsvp(ada);
        turnout.setDoorStaff(id, ada, true);
        vm.prank(ada);
        turnout.checkIn(id, list(ada));
        settle();
        vm.assertEq(turnout.owed(id, ada), 3 * DEPOSIT);
    }

    function test_cancellingAfterTheEventLeavesThoseWhoCameNoShare() public {
        rsvp(ada);
        rsvp(ben);
        checkIn(ada);
        vm.warp(SETTLES);
        turnout.cancelEvent(id);
        vm.assertEq(turnout.owed(id, ada), 0);
        vm.assertEq(turnout.owed(id, ben), DEPOSIT);
    }

    function test_postponingAheadOfAnRsvpHoldsItsDepositUntilTheHostLetsGo() public {
        turnout.reschedule(id, schedule(START + CENTURIES, END + CENTURIES, 0));
        rsvp(ada);
        _expectCannotCancel(ada);

        vm.warp(END + CENTURIES);
        vm.expectRevert(ITurnout.EventStillOpen.selector);
        turnout.payOut(id, list(ada));
        turnout.release(id, ada);
        assertBalance(ada, DEPOSIT);
    }

    function test_postponingAheadOfJoiningTheWaitlistHoldsThatDepositToo() public {
        seatCrowd(10);
        turnout.reschedule(id, schedule(START + CENTURIES, END + CENTURIES, NOW + 1));
        queue(ada);
        turnout.setCapacity(id, 11);
        vm.warp(LAPSES);
        _expectCannotCancel(ada);
        vm.assertEq(turnout.owed(id, ada), 0);
    }

    function test_movingAheadOfAnRsvpBindsItToTheNewPlace() public {
        details.location = "The moon";
        turnout.editDetails(id, details);
        rsvp(ada);
        rsvp(ben);
        _expectForfeit(ada, ben);
    }

    function testFuzz_aWaitingGuestSeatedInTheLastSecondForfeits(bool byHost) public {
        address[] memory guests = seatCrowd(10);
        queue(ada);
        vm.warp(CUTOFF - 1);
        if (byHost) turnout.setCapacity(id, 11);
        else cancelRsvp(guests[1]);

        vm.warp(CUTOFF);
        _expectCannotCancel(ada);
        _expectForfeit(ada, guests[0]);
    }

    function test_keepingAnEventFullUntilTheCutoffCostsNoDeposit() public {
        address[] memory squatters = seatCrowd(10);
        turnout.release(id, squatters[0]);
        vm.prank(squatters[0]);
        turnout.rsvp{value: DEPOSIT}(id);

        vm.warp(CUTOFF - 1);
        uint256 value = actAsFunded(ada);
        vm.expectRevert(ITurnout.EventFull.selector);
        turnout.rsvp{value: value}(id);
        for (uint256 i; i < squatters.length; ++i) {
            cancelRsvp(squatters[i]);
            assertBalance(squatters[i], DEPOSIT);
        }
    }

    function test_anRsvpMinedAtTheCutoffCannotBeCancelled() public {
        vm.warp(CUTOFF);
        rsvp(ada);
        _expectCannotCancel(ada);
    }

    function test_aCheckInOutlivesAPostponementAndTakesLaterGuestsDeposits() public {
        rsvp(ada);
        checkIn(ada);
        postpone(30 days);
        rsvp(ben);
        settle();
        turnout.payOut(id, list(ada, ben, cleo));
        assertBalance(ada, 2 * DEPOSIT);
        assertBalance(ben, 0);
    }

    function test_oneMoreSecondJustBeforeTheEndUndoesEveryForfeit() public {
        rsvp(ada);
        rsvp(ben);
        checkIn(ada);
        vm.warp(END - 1);
        turnout.reschedule(id, schedule(START, END + 1, CUTOFF));
        settle();
        vm.assertEq(turnout.owed(id, ada), 0);
        vm.assertEq(turnout.owed(id, ben), DEPOSIT);
    }

    function test_aNewLinkOrTimeZoneExcusesNobody() public {
        rsvp(ada);
        rsvp(ben);
        (details.link, details.timeZone) = ("https://example.org/elsewhere", "Asia/Tokyo");
        turnout.editDetails(id, details);
        _expectForfeit(ada, ben);
    }

    function test_aCheckInSentAfterSettlementIsLost() public {
        rsvp(ada);
        rsvp(ben);
        _expectForfeit(ada, ben);
        expectClosed(ITurnout.Status.Settled);
        checkIn(ada);
    }

    function test_aCoHostWhoJoinsAsAGuestTakesEveryDepositWithoutTheHost() public {
        seatCrowd(3);
        rsvp(dev);
        turnout.setCoHost(id, dev, true);
        vm.warp(SETTLES);
        vm.startPrank(dev);
        turnout.checkIn(id, list(dev));
        turnout.settle(id);
        vm.assertEq(turnout.owed(id, dev), 3 * DEPOSIT);
    }

    function test_doorStaffOutlastTheCoHostWhoAppointedThem() public {
        rsvp(ada);
        turnout.setCoHost(id, dev, true);
        vm.prank(dev);
        turnout.setDoorStaff(id, dev, true);
        turnout.setCoHost(id, dev, false);
        vm.prank(dev);
        checkIn(ada);
        assertGuest(ada, ITurnout.GuestStatus.CheckedIn);
    }

    function test_aRequestApprovedInTheLastSecondForfeits() public {
        createWith(APPROVAL);
        join(ada);
        join(ben);
        vm.warp(CUTOFF - 1);
        turnout.admit(id, list(ada, ben, ben));
        vm.warp(CUTOFF);
        _expectCannotCancel(ada);
        _expectForfeit(ada, ben);
    }

    function test_aGuestWhoWasSentAwayCanComeBack() public {
        createWith(INVITATION);
        joinInvited(ada);
        turnout.release(id, ada);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Seated);

        createWith(APPROVAL);
        join(ben);
        turnout.decline(id, list(ben));
        join(ben);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);
    }

    function test_aGuestWhoIsNeverToldThePlaceForfeits() public {
        form.place = "bytes that no key opens";
        createWith(APPROVAL);
        join(ada);
        join(ben);
        turnout.admit(id, list(ada, ben, ben));
        _expectForfeit(ada, ben);
    }

    function _expectCannotCancel(address guest) private {
        expectError(ITurnout.CutoffPassed.selector, state().cutoff);
        cancelRsvp(guest);
    }

    function _expectForfeit(address absent, address present) private {
        checkIn(present);
        settle();
        turnout.payOut(id, list(absent));
        assertBalance(absent, 0);
    }
}
