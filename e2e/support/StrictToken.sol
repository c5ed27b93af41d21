// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @notice Like USDT, it has no permit, changes an allowance only to or from zero, and has a blocklist.
contract StrictToken is ERC20("Strict Token", "USDT") {
    mapping(address account => bool) private _blocked;

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function blocklist(address account) external {
        _blocked[account] = true;
    }

    function decimals() public pure override returns (uint8) {
        return 6;
    }

    function approve(address spender, uint256 amount) public override returns (bool) {
        require(amount == 0 || allowance(msg.sender, spender) == 0, "reset first");
        return super.approve(spender, amount);
    }

    function _update(address from, address to, uint256 amount) internal override {
        require(!_blocked[to], "blocked");
        super._update(from, to, amount);
    }
}
