// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @notice The books of a test token. Each kind below adds its own way of misbehaving.
abstract contract TestToken {
    mapping(address owner => uint256) public balanceOf;
    mapping(address owner => mapping(address spender => uint256)) public allowance;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function approve(address spender, uint256 amount) external {
        allowance[msg.sender][spender] = amount;
    }

    function _move(address from, address to, uint256 amount) internal virtual {
        if (from != msg.sender) allowance[from][msg.sender] -= amount;
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
    }
}

contract PlainToken is TestToken {
    function transfer(address to, uint256 amount) public virtual returns (bool) {
        _move(msg.sender, to, amount);
        return true;
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        _move(from, to, amount);
        return true;
    }
}

contract NoReturnToken is TestToken {
    function transfer(address to, uint256 amount) external {
        _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external {
        _move(from, to, amount);
    }
}

contract BlocklistToken is PlainToken {
    mapping(address account => bool) public blocked;

    function setBlocked(address account, bool value) external {
        blocked[account] = value;
    }

    function _move(address from, address to, uint256 amount) internal override {
        require(!blocked[from] && !blocked[to], "blocked");
        super._move(from, to, amount);
    }
}

/// @notice While the fee is on, a tenth of each transfer, rounded up, never arrives.
contract FeeToken is PlainToken {
    bool public feeIsOn;
    mapping(address recipient => uint256) public feesLost;

    function setFee(bool on) external {
        feeIsOn = on;
    }

    function _move(address from, address to, uint256 amount) internal override {
        super._move(from, to, amount);
        uint256 fee = feeIsOn ? (amount + 9) / 10 : 0;
        balanceOf[to] -= fee;
        feesLost[to] += fee;
    }
}

/// @notice Takes deposits, but answers `transfer` with any bytes and moves nothing.
contract BadAnswerToken is PlainToken {
    bytes private _answer;

    constructor(bytes memory answer) {
        _answer = answer;
    }

    function transfer(address, uint256) public view override returns (bool) {
        bytes memory answer = _answer;
        assembly {
            return(add(answer, 32), mload(answer))
        }
    }
}

/// @notice Hands control to a wallet during every transfer, as ERC-777 does.
contract HookToken is PlainToken {
    address private immutable HOOK;

    constructor(address hook) {
        HOOK = hook;
    }

    function _move(address from, address to, uint256 amount) internal override {
        super._move(from, to, amount);
        (bool accepted,) = HOOK.call("");
        require(accepted, "hook refused");
    }
}
