// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {PlainToken} from "./support/Tokens.sol";
import {bound, vm} from "./support/Vm.sol";

contract CreateTest is Fixture {
    function testFuzz_storesAndLogsTheTerms(bytes32 salt, uint128 deposit, uint32 capacity, address beneficiary)
        public
    {
        vm.assume(capacity > 0 && beneficiary != address(turnout));
        (terms.deposit, terms.capacity, terms.beneficiary) = (deposit, capacity, beneficiary);
        terms.token = address(new PlainToken());
        id = keccak256(abi.encode(block.chainid, turnout, ada, salt));

        vm.expectEmit();
        emit ITurnout.EventCreated(id, ada, terms, details);
        vm.prank(ada);
        vm.assertEq(turnout.createEvent(salt, terms, details), id);

        ITurnout.EventState memory e = state();
        assertStatus(ITurnout.Status.Open);
        vm.assertEq(e.host, ada);
        vm.assertEq(e.token, terms.token);
        vm.assertEq(e.deposit, deposit);
        vm.assertEq(e.capacity, capacity);
        vm.assertEq(e.beneficiary, beneficiary);
        vm.assertEq(abi.encode(e.start, e.end, e.cutoff), abi.encode(terms.schedule));
    }

    function testFuzz_acceptsAnyScheduleWithinTheLimits(uint256 start, uint256 duration, uint256 cutoff) public {
        start = bound(start, NOW + 1, 1e11 - 30 days);
        uint256 end = start + bound(duration, 1, 30 days);
        terms.schedule = schedule(uint64(start), uint64(end), uint64(bound(cutoff, 0, start)));
        create();
        vm.assertEq(abi.encode(state().start, state().end, state().cutoff), abi.encode(terms.schedule));
    }

    function test_acceptsThirtyDaysWithTheCutoffAtTheStart() public {
        terms.schedule = schedule(START, START + 30 days, START);
        create();
        vm.assertEq(state().end, START + 30 days);
    }

    function test_refusesADoubleSubmit() public {
        bytes32 first = turnout.createEvent("salt", terms, details);
        expectError(ITurnout.EventExists.selector, uint256(first));
        turnout.createEvent("salt", terms, details);
    }

    function test_idDependsOnHostContractAndChain() public {
        bytes32 here = turnout.eventId(ada, "salt");
        vm.assertTrue(turnout.eventId(ben, "salt") != here);
        setUp();
        bytes32 redeployed = turnout.eventId(ada, "salt");
        vm.assertTrue(redeployed != here);
        vm.chainId(8453);
        vm.assertTrue(turnout.eventId(ada, "salt") != redeployed);
    }

    function test_refusesMilliseconds() public {
        _refuse(
            schedule(START * 1000, END, CUTOFF),
            abi.encodeWithSelector(ITurnout.TimeNotInSeconds.selector, START * 1000)
        );
        _refuse(
            schedule(START, END * 1000, CUTOFF), abi.encodeWithSelector(ITurnout.TimeNotInSeconds.selector, END * 1000)
        );
        _refuse(
            schedule(START, END, CUTOFF * 1000),
            abi.encodeWithSelector(ITurnout.TimeNotInSeconds.selector, CUTOFF * 1000)
        );
    }

    function test_refusesAnImpossibleSchedule() public {
        _refuse(schedule(NOW, END, NOW), abi.encodeWithSelector(ITurnout.StartInPast.selector, NOW));
        _refuse(schedule(NOW - 1, NOW, 0), abi.encodeWithSelector(ITurnout.EndInPast.selector, NOW));
        _refuse(
            schedule(START, START, CUTOFF), abi.encodeWithSelector(ITurnout.EndNotAfterStart.selector, START, START)
        );
        _refuse(
            schedule(START, START + 30 days + 1, 0), abi.encodeWithSelector(ITurnout.EventTooLong.selector, 30 days + 1)
        );
        _refuse(
            schedule(START, END, START + 1),
            abi.encodeWithSelector(ITurnout.CutoffAfterStart.selector, START + 1, START)
        );
    }

    function test_refusesZeroCapacity() public {
        terms.capacity = 0;
        vm.expectRevert(ITurnout.ZeroCapacity.selector);
        create();
    }

    function test_refusesATokenWithNoCode() public {
        expectError(ITurnout.NotAToken.selector, stranger);
        createIn(stranger);
    }

    function test_refusesItselfAsBeneficiary() public {
        terms.beneficiary = address(turnout);
        expectError(ITurnout.InvalidRecipient.selector, address(turnout));
        create();
    }

    function test_limitsEachText() public {
        string[6] memory fields = ["name", "description", "link", "imageURL", "location", "timeZone"];
        uint16[6] memory limits = [256, 8192, 1024, 1024, 256, 64];
        for (uint256 i; i < fields.length; ++i) {
            string[6] memory texts;
            texts[i] = text(limits[i] + 1);
            vm.expectRevert(abi.encodeWithSelector(ITurnout.TextTooLong.selector, fields[i], limits[i] + 1, limits[i]));
            turnout.createEvent(bytes32(100 + i), terms, abi.decode(abi.encode(texts), (ITurnout.Details)));

            texts[i] = text(limits[i]);
            turnout.createEvent(bytes32(100 + i), terms, abi.decode(abi.encode(texts), (ITurnout.Details)));
        }
    }

    function test_anUnknownIdHasNoStatusAndTakesNoRsvp() public {
        id = "unknown";
        assertStatus(ITurnout.Status.None);
        vm.assertEq(turnout.owed(id, ada), 0);
        expectError(ITurnout.UnknownEvent.selector, uint256(id));
        rsvp(ada);
    }

    function _refuse(ITurnout.Schedule memory times, bytes memory reason) private {
        terms.schedule = times;
        vm.expectRevert(reason);
        create();
    }
}
