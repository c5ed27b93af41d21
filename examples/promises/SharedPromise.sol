// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @notice One promise. Anyone can join it once, until its owner locks it.
contract SharedPromise {
    /// @dev The subgraph rewrites its arrays at every join, which is cheap only while they are short.
    uint256 public constant MAX_PARTIES = 32;

    address public immutable OWNER;
    bool public locked;
    uint256 public partyCount;
    mapping(address party => bool) public hasJoined;

    event ParticipantJoined(address indexed party, string name, string handle);
    event Locked();

    error AlreadyJoined(address party);
    error Closed();
    error NotOwner(address caller);

    constructor(address owner, string memory name, string memory handle) {
        OWNER = owner;
        _add(owner, name, handle);
    }

    /// @param handle Only a claim. The factory's verifier says which handles an address really has.
    function join(string calldata name, string calldata handle) external {
        _add(msg.sender, name, handle);
    }

    function lock() external {
        if (msg.sender != OWNER) revert NotOwner(msg.sender);
        if (locked) revert Closed();
        locked = true;
        emit Locked();
    }

    function _add(address party, string memory name, string memory handle) private {
        if (locked || partyCount == MAX_PARTIES) revert Closed();
        if (hasJoined[party]) revert AlreadyJoined(party);
        hasJoined[party] = true;
        partyCount++;
        emit ParticipantJoined(party, name, handle);
    }
}
