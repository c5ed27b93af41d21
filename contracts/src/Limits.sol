// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "./ITurnout.sol";

/// @notice Bounds on what people may enter.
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
        checkLength("name", bytes(details.name).length, 256);
        checkLength("description", bytes(details.description).length, 8192);
        checkLength("link", bytes(details.link).length, 1024);
        checkLength("imageURL", bytes(details.imageURL).length, 1024);
        checkLength("location", bytes(details.location).length, 256);
        checkLength("timeZone", bytes(details.timeZone).length, 64);
    }

    function checkLength(string memory field, uint256 length, uint256 limit) internal pure {
        if (length > limit) revert ITurnout.TextTooLong(field, length, limit);
    }
}
