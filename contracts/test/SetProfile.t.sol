// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

contract SetProfileTest is FormFixture {
    function testFuzz_anyoneLogsTheirOwn(address account) public {
        vm.expectEmit();
        emit ITurnoutV2.ProfileSet(account, "Ada", "https://example.org/ada.png", "https://example.org");
        vm.prank(account);
        turnout.setProfile("Ada", "https://example.org/ada.png", "https://example.org");
    }

    function test_limitsEachText() public {
        string memory url = string(zeros(1024));
        turnout.setProfile(text(128), url, url);
        expectTooLong("name", 128);
        turnout.setProfile(text(129), url, url);
        expectTooLong("imageURL", 1024);
        turnout.setProfile("", string(zeros(1025)), url);
        expectTooLong("link", 1024);
        turnout.setProfile("", url, string(zeros(1025)));
    }
}
