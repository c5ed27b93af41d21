// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnoutV2} from "../../src/ITurnoutV2.sol";
import {TestToken} from "./Tokens.sol";
import {vm} from "./Vm.sol";

address constant NATIVE = address(0);

/// @dev The built bytecode, unless coverage or a deliberate fault asks for another.
function deployTurnout() returns (ITurnoutV2) {
    return ITurnoutV2(vm.deployCode(vm.envOr("TURNOUT_ARTIFACT", "dist/contracts/Turnout.json")));
}

/// @dev No byte is zero, so that every address costs the most that calldata can.
function person(uint256 number) pure returns (address) {
    return address(bytes20(keccak256(abi.encode(number))) | hex"0101010101010101010101010101010101010101");
}

/// @dev Hashes as a client must, without asking the contract.
function signPass(uint256 key, address turnout, bytes32 id, address guest) view returns (ITurnoutV2.Pass memory pass) {
    (pass.r, pass.vs) = vm.signCompact(key, keccak256(abi.encode(block.chainid, turnout, id, guest)));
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
