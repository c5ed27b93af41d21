// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "./ITurnout.sol";

/// @notice Bounds on what a host may enter.
library Limits {
    uint64 internal constant MAX_DURATION = 30 days;
    /// @dev The year 5138 in seconds, but 1973 in milliseconds. It fits the 40 bits times are stored in.
    uint64 internal constant MAX_TIME = 1e11;

    function checkSchedule(ITurnout.Schedule calldata schedule) internal view {
        (uint64 start, uint64 end, uint64 cutoff) = (schedule.start, schedule.end, schedule.cutoff);
        if (start > MAX_TIME) revert ITurnout.TimeNotInSeconds(start);
        if (end > MAX_TIME) revert ITurnout.TimeNotInSeconds(end);
        if (cutoff > MAX_TIME) revert ITurnout.TimeNotInSeconds(cutoff);
        if (end <= start) revert ITurnout.EndNotAfterStart(start, end);
        if (end - start > MAX_DURATION) revert ITurnout.EventTooLong(end - start);
        if (cutoff > start) revert ITurnout.CutoffAfterStart(cutoff, start);
        if (end <= block.timestamp) revert ITurnout.EndInPast(end);
    }

    function checkDetails(ITurnout.Details calldata details) internal pure {
        _checkLength("name", details.name, 256);
        _checkLength("description", details.description, 8192);
        _checkLength("link", details.link, 1024);
        _checkLength("imageURL", details.imageURL, 1024);
        _checkLength("location", details.location, 256);
        _checkLength("timeZone", details.timeZone, 64);
    }

    function _checkLength(string memory field, string calldata text, uint256 limit) private pure {
        if (bytes(text).length > limit) revert ITurnout.TextTooLong(field, bytes(text).length, limit);
    }
}
