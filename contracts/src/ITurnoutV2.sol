// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "./ITurnout.sol";

/// @title What the second contract adds: access, notes, co-hosts, announcements and profiles
/// @notice Everything in `ITurnout` holds as it is, but that "host only" includes the co-hosts whom a
/// host appoints. Money goes to no co-host. These functions also work on an event that `createEvent`
/// made, whose money rules change only if its host calls one.
/// @dev Sealed bytes are logged and never read here. Readers must treat them as untrusted.
interface ITurnoutV2 is ITurnout {
    enum Access {
        Open,
        Invitation,
        Approval
    }

    /// @notice What a guest needs in order to fill in an RSVP. Logged, never stored.
    /// @param nameKey The public key to which guests seal their names.
    /// @param answerKey The public key to which guests seal their answers.
    /// @param place The exact place or call link, sealed.
    struct Form {
        bytes32 nameKey;
        bytes32 answerKey;
        string questions;
        bytes place;
    }

    /// @notice What a guest tells the hosts. Logged, never stored.
    /// @param guestKey The public key to which the hosts seal what they share with this guest.
    /// @param publicName Empty unless the guest wants everyone to see a name.
    /// @param name Sealed.
    /// @param answers Sealed.
    struct Note {
        bytes32 guestKey;
        string publicName;
        bytes name;
        bytes answers;
    }

    /// @notice The invitation key's ERC-2098 signature of `passHash`. Zero where none is needed.
    struct Pass {
        bytes32 r;
        bytes32 vs;
    }

    /// @param revision The event's revision as the guest saw it.
    /// @param mayWait Whether the guest would rather queue than be refused when no seat is free. It
    /// ends at the cutoff even if one is free, and a request ignores it.
    struct Entry {
        uint32 revision;
        bool mayWait;
        Pass pass;
        Note note;
    }

    /// @param invitation The address of the key in the invitation link.
    /// @param replacements How often that key has been replaced.
    /// @param detailsAt When the details were last logged, so that a node can find the log.
    /// @param formAt The same for the form. Zero if there is none.
    struct Policy {
        Access access;
        address invitation;
        uint32 replacements;
        uint40 detailsAt;
        uint40 formAt;
    }

    /// @notice Follows `EventCreated` unless the event is open, and each replacement of an invitation.
    event AccessSet(bytes32 indexed id, Access access, address invitation);
    event FormSet(bytes32 indexed id, Form form);
    /// @notice Replaces the guest's earlier note. On joining it follows `RSVPed` or `Waitlisted`.
    event NoteSet(bytes32 indexed id, address indexed guest, Note note);
    /// @notice The waiting guest can no longer forfeit. `Promoted` follows.
    event Excused(bytes32 indexed id, address indexed guest);
    event KeyShared(bytes32 indexed id, address indexed guest, bytes sealedKey);
    event CoHostSet(bytes32 indexed id, address indexed account, bool allowed);
    event Announced(bytes32 indexed id, address indexed author, string text, bytes sealedText);
    event ProfileSet(address indexed account, string name, string imageURL, string link);

    /// @notice The event has this access, which does not allow the call.
    error WrongAccess(Access access);
    /// @notice The pass was not made for this guest with the event's current invitation.
    error NotInvited(address guest);
    /// @notice The time or place has changed since the guest saw it.
    error TermsChanged(uint32 seen, uint32 current);
    /// @notice Until the cutoff, the waitlist is served in order.
    error TooEarlyToAdmit(uint64 cutoff);

    /// @notice `createEvent` with a form, and with an access that never changes.
    /// @param invitation Read only under `Access.Invitation`.
    function createEventWithForm(
        bytes32 salt,
        Terms calldata terms,
        Details calldata details,
        Access access,
        address invitation,
        Form calldata form
    ) external returns (bytes32 id);

    /// @notice Replaces the form. Host only. Other bytes for the place count as a reschedule.
    function setForm(bytes32 id, Form calldata form) external;

    /// @notice Ends the old invitation link. Host only. Guests who have joined stay. With the zero
    /// address nobody can join.
    function replaceInvitation(bytes32 id, address invitation) external;

    /// @notice Appoints or removes a co-host. The event's own host only, even once it is closed.
    function setCoHost(bytes32 id, address account, bool allowed) external;

    /// @notice Joins for exactly the deposit, as `rsvp` does, or with `mayWait` as `joinWaitlist` does.
    /// Under approval it makes a request, until the start: a waitlist place that only `admit` serves.
    function join(bytes32 id, Entry calldata entry) external payable;

    /// @notice `join` with the allowance given by signature.
    function joinWithPermit(bytes32 id, Entry calldata entry, Permit calldata permit) external;

    /// @notice Replaces the caller's note. For a waiting, seated or checked-in guest, until the event closes.
    function setNote(bytes32 id, Note calldata note) external;

    /// @notice Seats these waiting guests, and skips other addresses. Host only: at any time under
    /// approval, otherwise from the cutoff. Reverts unless all fit. Whoever is admitted from the cutoff
    /// on gets the revision `EXCUSED`, and so cannot forfeit and may leave at any time.
    function admit(bytes32 id, address[] calldata guests) external;

    /// @notice `release` for these waiting guests. It skips other addresses. Host only.
    function decline(bytes32 id, address[] calldata guests) external;

    /// @notice Logs the key to the event's sealed text, sealed for one guest. Host only.
    function shareKey(bytes32 id, address guest, bytes calldata sealedKey) external;

    /// @notice Logs a message to the guests, even once the event is closed. Host only.
    function announce(bytes32 id, string calldata text, bytes calldata sealedText) external;

    /// @notice Logs the caller's public profile. Names are not unique.
    function setProfile(string calldata name, string calldata imageURL, string calldata link) external;

    function getPolicy(bytes32 id) external view returns (Policy memory);

    function isCoHost(bytes32 id, address account) external view returns (bool);

    /// @notice What an invitation's key signs. It names the chain, the contract, the event and the guest.
    function passHash(bytes32 id, address guest) external view returns (bytes32);
}
