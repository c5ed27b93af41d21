// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {IERC20Errors} from "@openzeppelin/contracts/interfaces/draft-IERC6093.sol";
import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {NATIVE} from "./support/Accounts.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {TestToken} from "./support/Tokens.sol";
import {vm} from "./support/Vm.sol";

contract PermitTest is FormFixture {
    uint256 private constant KEY = 0xA11CE;
    bytes32 private constant PERMIT_TYPE =
        keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");

    address private signer = vm.addr(KEY);
    ITurnout.Permit private permit;

    function setUp() public override {
        super.setUp();
        createIn(vm.deployCode("dist/contracts/DemoDollar.json"));
        TestToken(terms.token).mint(signer, DEPOSIT);
        bytes32 message = keccak256(abi.encode(PERMIT_TYPE, signer, turnout, DEPOSIT, 0, CUTOFF));
        bytes32 domain = IERC20Permit(terms.token).DOMAIN_SEPARATOR();
        (permit.v, permit.r, permit.s) = vm.sign(KEY, keccak256(abi.encodePacked(hex"1901", domain, message)));
        permit.deadline = CUTOFF;
    }

    function test_rsvpsInOneTransaction() public {
        vm.prank(signer);
        turnout.rsvpWithPermit(id, permit);
        assertGuest(signer, ITurnout.GuestStatus.Seated);
        assertBalance(address(turnout), DEPOSIT);
    }

    function test_queuesInOneTransaction() public {
        seatCrowd(10);
        vm.prank(signer);
        turnout.joinWaitlistWithPermit(id, permit);
        assertGuest(signer, ITurnout.GuestStatus.Waiting);
        assertBalance(signer, 0);
    }

    function test_joinsWithANoteInOneTransaction() public {
        vm.expectEmit();
        emit ITurnoutV2.NoteSet(id, signer, entry.note);
        vm.prank(signer);
        turnout.joinWithPermit(id, entry, permit);
        assertGuest(signer, ITurnout.GuestStatus.Seated);
        assertBalance(address(turnout), DEPOSIT);
    }

    function test_standsInForNeitherAPassNorApproval() public {
        createWith(INVITATION);
        vm.prank(signer);
        expectError(ITurnoutV2.NotInvited.selector, signer);
        turnout.joinWithPermit(id, entry, permit);

        createWith(APPROVAL);
        vm.prank(signer);
        turnout.joinWithPermit(id, entry, permit);
        assertGuest(signer, ITurnout.GuestStatus.Waiting);
        assertBalance(address(turnout), DEPOSIT);
    }

    function test_survivesSomeoneSubmittingThePermitFirst() public {
        IERC20Permit(terms.token).permit(signer, address(turnout), DEPOSIT, CUTOFF, permit.v, permit.r, permit.s);
        vm.prank(signer);
        turnout.rsvpWithPermit(id, permit);
        assertGuest(signer, ITurnout.GuestStatus.Seated);
    }

    function testFuzz_nobodyElseCanSpendIt(address thief) public {
        vm.assume(thief != signer);
        vm.prank(thief);
        vm.expectPartialRevert(IERC20Errors.ERC20InsufficientAllowance.selector);
        turnout.rsvpWithPermit(id, permit);
    }

    function test_theNativeCoinHasNoPermit() public {
        createIn(NATIVE);
        expectError(ITurnout.NotAToken.selector, NATIVE);
        turnout.rsvpWithPermit(id, permit);
    }
}
