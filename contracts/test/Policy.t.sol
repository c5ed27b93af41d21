// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

/// @notice The times by which a node finds an event's text.
contract PolicyTest is FormFixture {
    function test_creatingDatesTheDetailsAndAnyForm() public {
        _assertTimes(NOW, 0);
        vm.warp(NOW + 1);
        createWith(OPEN);
        _assertTimes(NOW + 1, NOW + 1);
    }

    function test_eachEditDatesItsOwnText() public {
        vm.warp(NOW + 1);
        turnout.setForm(id, form);
        _assertTimes(NOW, NOW + 1);
        vm.warp(LAPSES);
        turnout.editDetails(id, details);
        _assertTimes(LAPSES, NOW + 1);
    }

    function test_callsThatLogNeitherDateNeither() public {
        createWith(INVITATION);
        vm.warp(NOW + 1);
        joinInvited(ada);
        postpone(1 days);
        turnout.replaceInvitation(id, dev);
        turnout.announce(id, "Room 2", "");
        _assertTimes(NOW, NOW);
    }

    function test_anUnknownEventHasNoText() public {
        id = "unknown";
        _assertTimes(0, 0);
    }

    function _assertTimes(uint64 detailsAt, uint64 formAt) private view {
        vm.assertEq(policy().detailsAt, detailsAt, "detailsAt");
        vm.assertEq(policy().formAt, formAt, "formAt");
    }
}
