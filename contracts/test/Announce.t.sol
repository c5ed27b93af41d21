// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract AnnounceTest is FormFixture {
    function test_namesItsAuthorAndExcusesNobody() public {
        rsvp(ada);
        turnout.setCoHost(id, dev, true);
        vm.expectEmit();
        emit ITurnoutV2.Announced(id, dev, "Room 2", "sealed text");
        vm.prank(dev);
        turnout.announce(id, "Room 2", "sealed text");
        vm.assertEq(state().atRisk, 1);
    }

    function test_worksOnceTheEventIsClosed() public {
        turnout.cancelEvent(id);
        vm.expectEmit();
        emit ITurnoutV2.Announced(id, address(this), "Sorry", "");
        turnout.announce(id, "Sorry", "");
    }

    function testFuzz_plainAndSealedTextShareOneLimit(uint256 plain) public {
        plain = bound(plain, 0, 4096);
        turnout.announce(id, string(zeros(plain)), zeros(4096 - plain));
        expectTooLong("announcement", 4096);
        turnout.announce(id, string(zeros(plain)), zeros(4097 - plain));
    }

    function test_onlyAHostOfAKnownEventAnnounces() public {
        turnout.setDoorStaff(id, dev, true);
        expectNotHost(dev);
        turnout.announce(id, "Room 2", "");
        expectError(ITurnout.UnknownEvent.selector, 0);
        turnout.announce(0, "Room 2", "");
    }
}
