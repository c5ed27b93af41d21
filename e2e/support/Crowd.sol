// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {DemoDollar} from "../../contracts/demo/DemoDollar.sol";
import {ITurnout} from "../../contracts/src/ITurnout.sol";

/// @notice Joins while it is being created and leaves no code, so it takes refunds like any wallet.
contract CrowdGuest {
    constructor(ITurnout turnout, bytes32 id, DemoDollar token, uint256 deposit) payable {
        if (address(token) != address(0)) {
            token.mint(address(this), deposit);
            token.approve(address(turnout), deposit);
        }
        turnout.joinWaitlist{value: msg.value}(id);
        assembly {
            return(0, 0)
        }
    }
}

/// @notice Deploying this adds `count` guests to an event in one transaction.
contract Crowd {
    constructor(ITurnout turnout, bytes32 id, uint256 count) payable {
        ITurnout.EventState memory state = turnout.getEvent(id);
        for (uint256 i; i < count; ++i) {
            new CrowdGuest{value: msg.value / count}(turnout, id, DemoDollar(state.token), state.deposit);
        }
    }
}
