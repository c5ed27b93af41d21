// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// Made by `Probe.spawn`. It logs before its maker does.
contract Child {
    event Poked(uint256 value);

    constructor() {
        emit Poked(0);
    }

    function poke(uint256 value) external {
        emit Poked(value);
    }
}

/// Emits whatever the indexer's tests need.
contract Probe {
    struct Pair {
        int24 tick;
        string[] words;
    }

    event Run(string operation, string a, string b);
    event Mixed(string indexed topic, int8 indexed small, Pair pair, bytes4[2] tags, bool flag, bytes data);
    event Spawned(address child);
    event Added(uint256 indexed key, uint256 amount);
    event Transfer(address indexed from, address indexed to, uint256 amount);

    uint256 public total;
    Child[] public children;

    function run(string[3][] calldata steps) external {
        for (uint256 i; i < steps.length; i++) {
            emit Run(steps[i][0], steps[i][1], steps[i][2]);
        }
    }

    function mix(Pair calldata pair, bytes calldata data) external {
        emit Mixed("topic", -8, pair, [bytes4(0x01020304), bytes4(0xfffffffe)], true, data);
    }

    function spawn() external {
        children.push(new Child());
        emit Spawned(address(children[children.length - 1]));
    }

    function pokeAll(uint256 value) external {
        for (uint256 i; i < children.length; i++) {
            children[i].poke(value);
        }
    }

    function add(uint256 key, uint256 amount) external returns (uint256) {
        emit Added(key, amount);
        return total += amount;
    }

    function addInside(uint256 key, uint256 amount, bool thenRevert) external {
        this.add(key, amount);
        require(!thenRevert);
    }

    /// An ERC-20 transfer, then an ERC-721 one, which has the same first topic.
    function transfers() external {
        emit Transfer(address(0), msg.sender, 20);
        bytes32 topic = Transfer.selector;
        assembly {
            log4(0, 0, topic, 0, caller(), 721)
        }
    }

    function echo(Pair calldata pair) external pure returns (Pair memory, uint256) {
        require(pair.tick != 0, "no tick");
        return (pair, pair.words.length);
    }
}
