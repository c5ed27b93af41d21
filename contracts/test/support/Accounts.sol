// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {TestToken} from "./Tokens.sol";
import {vm} from "./Vm.sol";

address constant NATIVE = address(0);

/// @dev The built bytecode, unless coverage or a deliberate fault asks for another.
function deployTurnout() returns (ITurnout) {
    return ITurnout(vm.deployCode(vm.envOr("TURNOUT_ARTIFACT", "dist/contracts/Turnout.json")));
}

/// @dev No byte is zero, so that every address costs the most that calldata can.
function person(uint256 number) pure returns (address) {
    return address(bytes20(keccak256(abi.encode(number))) | hex"0101010101010101010101010101010101010101");
}

function balanceOf(address token, address account) view returns (uint256) {
    return token == NATIVE ? account.balance : TestToken(token).balanceOf(account);
}

/// @notice Gives `account` the amount and, for a token, lets `spender` take it.
function fund(address token, address account, uint256 amount, address spender) {
    if (token == NATIVE) return vm.deal(account, account.balance + amount);
    TestToken(token).mint(account, amount);
    vm.prank(account);
    TestToken(token).approve(spender, amount);
}
