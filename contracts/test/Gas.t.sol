// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {NATIVE, person} from "./support/Accounts.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";
import {Wallet} from "./support/Wallet.sol";

/// @notice Gas with the native coin. Isolation makes each call a whole transaction with cold storage.
/// forge-config: default.isolate = true
contract GasTest is FormFixture {
    /// @dev What the first contract takes.
    uint256 private constant FIRST_CREATE = 128_415;
    uint256 private constant FIRST_CREATE_WITH_BENEFICIARY = 148_555;

    uint32[2] private sizes = [10, 10_000];
    /// @dev Events with that many guests and seats to spare.
    mapping(uint256 size => bytes32) private roomy;
    /// @dev Events with that many guests and as many waiting.
    mapping(uint256 size => bytes32) private full;
    /// @dev Events by approval with that many requests.
    mapping(uint256 size => bytes32) private requested;

    function setUp() public override {
        super.setUp();
        // One outer call, or isolation would make a transaction of every RSVP.
        this.populate();
        // The app seals any name to 177 bytes, and no byte here is zero.
        entry.note.name = bytes(text(177));
    }

    function populate() external {
        for (uint256 i; i < sizes.length; ++i) {
            terms.capacity = 2 * sizes[i];
            create();
            roomy[sizes[i]] = id;
            seatCrowd(sizes[i]);

            terms.capacity = sizes[i];
            create();
            full[sizes[i]] = id;
            for (uint256 n; n < 2 * sizes[i]; ++n) {
                queue(person(100 + n));
            }

            createWith(APPROVAL);
            requested[sizes[i]] = id;
            for (uint256 n; n < sizes[i]; ++n) {
                join(person(100 + n));
            }
        }
        // A real guest has sent a transaction, so a refund never has to create the account.
        for (uint256 n; n < 100; ++n) {
            vm.deal(person(100 + n), 1);
        }
    }

    /// @dev The limit of EIP-170, which forge does not enforce in tests.
    function test_theCodeIsSmallEnoughToDeploy() public view {
        vm.assertLe(address(turnout).code.length, 24_576);
    }

    function test_createWith500BytesOfText() public {
        details = ITurnout.Details({
            name: text(40),
            description: text(300),
            link: text(50),
            imageURL: text(60),
            location: text(35),
            timeZone: text(15)
        });
        create();
        vm.assertLe(_record("createEvent"), FIRST_CREATE + 25_000);
        turnout.createEventWithForm(nextSalt(), terms, details, OPEN, address(0), form);
        vm.assertLe(_record("createEventWithForm, keys alone"), FIRST_CREATE + 25_000);

        terms.beneficiary = dev;
        create();
        vm.assertLe(_record("createEvent, with a beneficiary"), FIRST_CREATE_WITH_BENEFICIARY + 25_000);
        terms.beneficiary = address(0);
        (form.questions, form.place) = (text(200), bytes(text(297)));
        createWith(INVITATION);
        _record("createEventWithForm, invitation, questions and place");
    }

    function test_checkInABatchOf100() public {
        turnout.checkIn(roomy[10_000], crowd(100));
        vm.assertLe(_record("checkIn, batch of 100"), 100 * 22_000);
    }

    function test_rsvp() public {
        vm.assertLe(_compare("rsvp", roomy, _rsvp), 65_000);
    }

    function test_joinWithAName() public {
        vm.assertLe(_compare("join, with a name", roomy, _join), 80_000);
    }

    function test_joinWithAPublicName() public {
        entry.note.publicName = text(32);
        vm.assertLe(_compare("join, with a public name", roomy, _join), 80_000);
    }

    function test_joinWithANameAndAPass() public {
        createWith(INVITATION);
        joinInvited(ada);
        vm.assertLe(_record("join, with a name and a pass"), 80_000);
        entry.note.publicName = text(32);
        joinInvited(ben);
        vm.assertLe(_record("join, with a public name and a pass"), 80_000);
    }

    function test_approvalOperations() public {
        entry.note.guestKey = keccak256("a guest's key");
        vm.assertLe(_compare("join, requesting", requested, _join), 80_000);
        _compare("setNote", requested, _setNote);
        _compare("admit, batch of 7", requested, _admitSeven);
        _compare("shareKey", requested, _shareKey);
        _compare("decline", requested, _decline);
    }

    function test_guestOperations() public {
        _compare("joinWaitlist", full, _queue);
        _compare("cancelRsvp", roomy, _leave);
        _compare("cancelRsvp, promoting", full, _leave);
        _compare("cancelRsvp, from the waitlist", full, _leaveQueue);
        _compare("withdraw", roomy, _withdraw);
    }

    function test_hostOperations() public {
        _compare("editDetails", roomy, _edit);
        _compare("setDoorStaff", roomy, _addStaff);
        _compare("setCoHost", roomy, _addCoHost);
        _compare("announce, 200 bytes", roomy, _announce);
        _compare("setForm, moving the place", roomy, _movePlace);
        _compare("setCapacity, promoting 5", full, _addFiveSeats);
        _compare("release", roomy, _release);
        _compare("reschedule", full, _postpone);
        _compare("cancelEvent", full, _cancel);
        _compare("payOut, batch of 7", full, _payOutSeven);
    }

    function test_closingOperations() public {
        // Seven leave dust at both sizes, so both settlements make the same transfer.
        _compare("checkIn, batch of 7", roomy, _checkInSeven);
        vm.warp(SETTLES);
        _compare("settle", roomy, _settle);
        _compare("payOut of shares, batch of 7", roomy, _payOutSeven);
        vm.warp(LAPSES);
        _compare("lapse", full, _lapse);
    }

    /// @return most The dearer of the two sizes, which must be within 2% of each other.
    function _compare(string memory name, mapping(uint256 => bytes32) storage events, function() operation)
        private
        returns (uint256 most)
    {
        uint256[2] memory used;
        for (uint256 i; i < sizes.length; ++i) {
            id = events[sizes[i]];
            operation();
            used[i] = _record(string.concat(name, " (", vm.toString(sizes[i]), " guests)"));
        }
        vm.assertApproxEqRel(used[1], used[0], 0.02e18, name);
        return used[0] > used[1] ? used[0] : used[1];
    }

    function _record(string memory name) private returns (uint256 used) {
        (, used,,,) = vm.lastCallGas();
        vm.snapshotValue("gas", name, used);
    }

    function _rsvp() private {
        rsvp(ada);
    }

    function _join() private {
        join(ada);
    }

    function _setNote() private {
        vm.prank(ada);
        turnout.setNote(id, entry.note);
    }

    function _admitSeven() private {
        turnout.admit(id, crowd(7));
    }

    function _decline() private {
        turnout.decline(id, list(person(108)));
    }

    function _queue() private {
        queue(ada);
    }

    function _leave() private {
        cancelRsvp(person(100));
    }

    function _leaveQueue() private {
        address middle = person(100 + state().capacity * 3 / 2);
        vm.deal(middle, 1);
        cancelRsvp(middle);
    }

    function _withdraw() private {
        Wallet wallet = new Wallet();
        wallet.setMood(Wallet.Mood.Refuse);
        rsvp(address(wallet));
        cancelRsvp(address(wallet));
        vm.prank(address(wallet));
        turnout.withdraw(NATIVE, person(100));
    }

    function _edit() private {
        turnout.editDetails(id, details);
    }

    function _addStaff() private {
        turnout.setDoorStaff(id, dev, true);
    }

    function _addCoHost() private {
        turnout.setCoHost(id, dev, true);
    }

    function _announce() private {
        turnout.announce(id, text(200), "");
    }

    function _movePlace() private {
        form.place = bytes(text(297));
        turnout.setForm(id, form);
    }

    function _shareKey() private {
        turnout.shareKey(id, ada, bytes(text(128)));
    }

    function _addFiveSeats() private {
        turnout.setCapacity(id, state().capacity + 5);
    }

    function _release() private {
        turnout.release(id, person(100));
    }

    function _postpone() private {
        postpone(1 days);
    }

    function _cancel() private {
        turnout.cancelEvent(id);
    }

    function _checkInSeven() private {
        turnout.checkIn(id, crowd(7));
    }

    function _payOutSeven() private {
        turnout.payOut(id, crowd(7));
    }

    function _settle() private {
        turnout.settle(id);
    }

    function _lapse() private {
        turnout.lapse(id);
    }
}
