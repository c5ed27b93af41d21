// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {deployTurnout} from "../support/Accounts.sol";
import {vm} from "../support/Vm.sol";
import {Auditor} from "./Auditor.sol";
import {Handler} from "./Handler.sol";

contract MoneyInvariantTest {
    struct Target {
        address addr;
        bytes4[] selectors;
    }

    Auditor private auditor;
    bytes4[] private moves = [
        Handler.create.selector,
        Handler.join.selector,
        Handler.cancelRsvp.selector,
        Handler.release.selector,
        Handler.admit.selector,
        Handler.admitLate.selector,
        Handler.decline.selector,
        Handler.setCoHost.selector,
        Handler.replaceInvitation.selector,
        Handler.setForm.selector,
        Handler.editDetails.selector,
        Handler.sendMessage.selector,
        Handler.checkIn.selector,
        Handler.setCapacity.selector,
        Handler.reschedule.selector,
        Handler.close.selector,
        Handler.payOut.selector,
        Handler.withdraw.selector,
        Handler.passTime.selector,
        Handler.misbehave.selector
    ];

    function setUp() public {
        vm.warp(1_800_000_000);
        auditor = new Auditor(deployTurnout());
        auditor.create(1, 1 ether);
        auditor.create(2, 7);
    }

    /// @dev One function for all three, since forge makes a separate campaign for each.
    function invariant_solventAndEveryDepositHasOneRightfulOwner() public view {
        auditor.assertSolvent();
        auditor.assertRightfulOwners();
        auditor.assertSameRecords();
    }

    function afterInvariant() public {
        auditor.windUp();
        invariant_solventAndEveryDepositHasOneRightfulOwner();
    }

    function targetContracts() public view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(auditor);
    }

    function targetSelectors() public view returns (Target[] memory targets) {
        targets = new Target[](1);
        targets[0] = Target({addr: address(auditor), selectors: moves});
    }
}
