// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {ITurnoutV2} from "../../src/ITurnoutV2.sol";
import {NATIVE, balanceOf, deployTurnout, fund, person} from "./Accounts.sol";
import {vm} from "./Vm.sol";

/// @notice One event, `id`, hosted by the test contract. Guests are given exactly the deposit as they
/// join, so a guest's balance is whatever has come back.
abstract contract Fixture {
    uint128 internal constant DEPOSIT = 0.01 ether;
    uint64 internal constant NOW = 1_800_000_000;
    uint64 internal constant CUTOFF = NOW + 6 days;
    uint64 internal constant START = NOW + 7 days;
    uint64 internal constant END = START + 3 hours;
    uint64 internal constant SETTLES = END + 24 hours;
    uint64 internal constant LAPSES = END + 14 days;

    address internal ada = person(1);
    address internal ben = person(2);
    address internal cleo = person(3);
    address internal dev = person(4);
    address internal stranger = person(5);

    ITurnoutV2 internal turnout;
    ITurnout.Terms internal terms;
    ITurnout.Details internal details;
    bytes32 internal id;
    uint256 private _salts;

    receive() external payable {}

    function setUp() public virtual {
        vm.warp(NOW);
        vm.deal(address(this), 0);
        turnout = deployTurnout();
        terms.deposit = DEPOSIT;
        terms.capacity = 10;
        terms.schedule = schedule(START, END, CUTOFF);
        details.name = "Board games";
        details.location = "The library";
        create();
    }

    /// @notice Creates an event from `terms` and `details`, and makes it the current one.
    function create() internal {
        id = turnout.createEvent(nextSalt(), terms, details);
    }

    function nextSalt() internal returns (bytes32) {
        return bytes32(++_salts);
    }

    function createIn(address token) internal {
        terms.token = token;
        create();
    }

    function rsvp(address guest) internal {
        uint256 value = actAsFunded(guest);
        turnout.rsvp{value: value}(id);
    }

    function queue(address guest) internal {
        uint256 value = actAsFunded(guest);
        turnout.joinWaitlist{value: value}(id);
    }

    /// @notice Makes the next call come from `guest`, and returns the value it should carry.
    function actAsFunded(address guest) internal returns (uint256 value) {
        fund(terms.token, guest, terms.deposit, address(turnout));
        vm.prank(guest);
        return terms.token == NATIVE ? terms.deposit : 0;
    }

    function cancelRsvp(address guest) internal {
        vm.prank(guest);
        turnout.cancelRsvp(id);
    }

    function checkIn(address guest) internal {
        turnout.checkIn(id, list(guest));
    }

    function settle() internal {
        vm.warp(state().end + 24 hours);
        turnout.settle(id);
    }

    function postpone(uint64 delay) internal {
        turnout.reschedule(id, schedule(START + delay, END + delay, CUTOFF + delay));
    }

    function state() internal view returns (ITurnout.EventState memory) {
        return turnout.getEvent(id);
    }

    function assertStatus(ITurnout.Status expected) internal view {
        vm.assertEq(uint256(state().status), uint256(expected), "event status");
    }

    function assertGuest(address guest, ITurnout.GuestStatus expected) internal view {
        vm.assertEq(uint256(turnout.getGuest(id, guest).status), uint256(expected), "guest status");
    }

    function assertBalance(address account, uint256 expected) internal view {
        vm.assertEq(balanceOf(terms.token, account), expected, "balance");
    }

    function assertCredit(address account, uint256 expected) internal view {
        vm.assertEq(turnout.credits(account, terms.token), expected, "credit");
    }

    /// @notice The next call must fail with this error and this one argument.
    function expectError(bytes4 selector, uint256 argument) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, argument));
    }

    function expectError(bytes4 selector, address argument) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, argument));
    }

    function expectError(bytes4 selector, uint256 first, uint256 second) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, first, second));
    }

    function expectClosed(ITurnout.Status status) internal {
        expectError(ITurnout.EventClosed.selector, uint256(status));
    }

    /// @notice The next call comes from `caller` and must be refused as not the host's.
    function expectNotHost(address caller) internal {
        vm.prank(caller);
        expectError(ITurnout.NotHost.selector, caller);
    }

    function schedule(uint64 start, uint64 end, uint64 cutoff) internal pure returns (ITurnout.Schedule memory) {
        return ITurnout.Schedule({start: start, end: end, cutoff: cutoff});
    }

    function list(address only) internal pure returns (address[] memory accounts) {
        accounts = new address[](1);
        accounts[0] = only;
    }

    function list(address first, address second, address third) internal pure returns (address[] memory accounts) {
        accounts = new address[](3);
        (accounts[0], accounts[1], accounts[2]) = (first, second, third);
    }

    /// @notice `count` guests, none of them among the named ones. A smaller crowd is the start of a larger.
    function crowd(uint256 count) internal pure returns (address[] memory guests) {
        guests = new address[](count);
        for (uint256 i; i < count; ++i) {
            guests[i] = person(100 + i);
        }
    }

    function seatCrowd(uint256 count) internal returns (address[] memory guests) {
        guests = crowd(count);
        for (uint256 i; i < count; ++i) {
            rsvp(guests[i]);
        }
    }

    function text(uint256 length) internal pure returns (string memory) {
        bytes memory letters = new bytes(length);
        for (uint256 i; i < length; ++i) {
            letters[i] = "x";
        }
        return string(letters);
    }
}
