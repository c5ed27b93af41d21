// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {ITurnout} from "./ITurnout.sol";
import {ITurnoutV2} from "./ITurnoutV2.sol";
import {Messages} from "./Messages.sol";
import {Transfers} from "./Transfers.sol";

/// @notice The ways in which a guest pays the deposit, and who may.
abstract contract Joining is Messages {
    /// @inheritdoc ITurnout
    function rsvp(bytes32 id) public payable nonReentrant {
        Record storage e = _eventForAnyone(id);
        _takeSeat(id, e);
        _takeDeposit(e);
    }

    /// @inheritdoc ITurnout
    function rsvpWithPermit(bytes32 id, Permit calldata permit) external {
        _usePermit(id, permit);
        rsvp(id);
    }

    /// @inheritdoc ITurnout
    function joinWaitlist(bytes32 id) public payable nonReentrant {
        Record storage e = _eventForAnyone(id);
        _takeSeatOrQueue(id, e);
        _takeDeposit(e);
    }

    /// @inheritdoc ITurnout
    function joinWaitlistWithPermit(bytes32 id, Permit calldata permit) external {
        _usePermit(id, permit);
        joinWaitlist(id);
    }

    /// @inheritdoc ITurnoutV2
    function join(bytes32 id, Entry calldata entry) public payable nonReentrant {
        Record storage e = _openEvent(id);
        if (entry.revision != e.revision) revert TermsChanged(entry.revision, e.revision);
        if (e.access == Access.Invitation) _checkPass(id, e, entry.pass);

        if (e.access == Access.Approval) _request(id, e);
        else if (entry.mayWait) _takeSeatOrQueue(id, e);
        else _takeSeat(id, e);
        _logNote(id, entry.note);
        _takeDeposit(e);
    }

    /// @inheritdoc ITurnoutV2
    function joinWithPermit(bytes32 id, Entry calldata entry, Permit calldata permit) external {
        _usePermit(id, permit);
        join(id, entry);
    }

    /// @inheritdoc ITurnoutV2
    function passHash(bytes32 id, address guest) public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), id, guest));
    }

    function _takeSeat(bytes32 id, Record storage e) private {
        if (block.timestamp >= e.start) revert EventStarted(e.start);
        Guest storage guest = _newGuest(id, e);
        if (!_hasSeatForNewcomer(e)) revert EventFull();

        _seat(e, guest);
        emit RSVPed(id, msg.sender);
    }

    function _takeSeatOrQueue(bytes32 id, Record storage e) private {
        if (block.timestamp >= e.cutoff) revert CutoffPassed(e.cutoff);
        if (_hasSeatForNewcomer(e)) _takeSeat(id, e);
        else _queue(id, e, _newGuest(id, e));
    }

    function _request(bytes32 id, Record storage e) private {
        if (block.timestamp >= e.start) revert EventStarted(e.start);
        _queue(id, e, _newGuest(id, e));
    }

    function _newGuest(bytes32 id, Record storage e) private returns (Guest storage guest) {
        guest = _guests[id][msg.sender];
        if (guest.status != GuestStatus.None) revert AlreadyJoined(msg.sender);
        guest.revision = e.revision;
    }

    function _takeDeposit(Record storage e) private {
        Transfers.pull(e.hasToken ? e.token : Transfers.NATIVE, e.deposit);
    }

    /// @dev A failed permit is ignored: anyone who saw it may have submitted it first, and without an
    /// allowance the transfer fails anyway.
    function _usePermit(bytes32 id, Permit calldata p) private nonReentrant {
        Record storage e = _knownEvent(id);
        if (e.token == Transfers.NATIVE) revert NotAToken(e.token);
        try IERC20Permit(e.token).permit(msg.sender, address(this), e.deposit, p.deadline, p.v, p.r, p.s) {} catch {}
    }

    function _eventForAnyone(bytes32 id) private view returns (Record storage e) {
        e = _openEvent(id);
        if (e.access != Access.Open) revert WrongAccess(e.access);
    }

    /// @dev A pass names its guest, so whoever sees one in a transaction cannot use it.
    function _checkPass(bytes32 id, Record storage e, Pass calldata pass) private view {
        (address signer, ECDSA.RecoverError failure,) = ECDSA.tryRecover(passHash(id, msg.sender), pass.r, pass.vs);
        if (failure != ECDSA.RecoverError.NoError || signer != e.invitation) revert NotInvited(msg.sender);
    }

    /// @dev From the cutoff the queue is no longer served, so a free seat is anyone's.
    function _hasSeatForNewcomer(Record storage e) private view returns (bool) {
        return e.seats < e.capacity && (e.waiting == 0 || block.timestamp >= e.cutoff);
    }
}
