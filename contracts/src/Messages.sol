// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnoutV2} from "./ITurnoutV2.sol";
import {Limits} from "./Limits.sol";
import {Seating} from "./Seating.sol";

/// @notice What guests and hosts say to each other. It is only logged, and no money depends on it.
abstract contract Messages is Seating {
    /// @inheritdoc ITurnoutV2
    function setNote(bytes32 id, Note calldata note) external nonReentrant {
        _openEvent(id);
        if (_guests[id][msg.sender].status == GuestStatus.None) revert NoDeposit(msg.sender);
        _logNote(id, note);
    }

    /// @inheritdoc ITurnoutV2
    function shareKey(bytes32 id, address guest, bytes calldata sealedKey) external nonReentrant {
        _hostedEvent(id);
        Limits.checkLength("sealedKey", sealedKey.length, 256);
        emit KeyShared(id, guest, sealedKey);
    }

    /// @inheritdoc ITurnoutV2
    function announce(bytes32 id, string calldata text, bytes calldata sealedText) external nonReentrant {
        _requireHost(id, _knownEvent(id));
        Limits.checkLength("announcement", bytes(text).length + sealedText.length, 4096);
        emit Announced(id, msg.sender, text, sealedText);
    }

    /// @inheritdoc ITurnoutV2
    function setProfile(string calldata name, string calldata imageURL, string calldata link) external nonReentrant {
        Limits.checkLength("name", bytes(name).length, 128);
        Limits.checkLength("imageURL", bytes(imageURL).length, 1024);
        Limits.checkLength("link", bytes(link).length, 1024);
        emit ProfileSet(msg.sender, name, imageURL, link);
    }

    function _logNote(bytes32 id, Note calldata note) internal {
        Limits.checkLength("publicName", bytes(note.publicName).length, 128);
        Limits.checkLength("name", note.name.length, 256);
        Limits.checkLength("answers", note.answers.length, 8192);
        emit NoteSet(id, msg.sender, note);
    }
}
