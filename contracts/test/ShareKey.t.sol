// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

contract ShareKeyTest is FormFixture {
    function test_logsUpTo256Bytes() public {
        bytes memory sealedKey = bytes(text(256));
        vm.expectEmit();
        emit ITurnoutV2.KeyShared(id, ada, sealedKey);
        turnout.shareKey(id, ada, sealedKey);
        expectTooLong("sealedKey", 256);
        turnout.shareKey(id, ada, zeros(257));
    }

    function test_onlyAHostSharesAndOnlyUntilTheEventCloses() public {
        turnout.setDoorStaff(id, dev, true);
        expectNotHost(dev);
        turnout.shareKey(id, ada, "a sealed key");
        turnout.cancelEvent(id);
        expectClosed(ITurnout.Status.Cancelled);
        turnout.shareKey(id, ada, "a sealed key");
    }
}
