// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @notice Each address can register one display name and image, and change them later.
contract AvatarRegistry {
    struct Gravatar {
        uint256 id;
        string displayName;
        string imageUrl;
    }

    /// @notice Ids count from one, so zero means that the address has not registered.
    mapping(address owner => Gravatar) public gravatarOf;
    uint256 public total;

    event NewGravatar(uint256 id, address owner, string displayName, string imageUrl);
    event UpdatedGravatar(uint256 id, address owner, string displayName, string imageUrl);

    error AlreadyRegistered(address owner);
    error NotRegistered(address owner);

    function createGravatar(string calldata displayName, string calldata imageUrl) external returns (uint256 id) {
        if (gravatarOf[msg.sender].id != 0) revert AlreadyRegistered(msg.sender);
        id = ++total;
        gravatarOf[msg.sender] = Gravatar({id: id, displayName: displayName, imageUrl: imageUrl});
        emit NewGravatar(id, msg.sender, displayName, imageUrl);
    }

    function updateGravatarName(string calldata displayName) external {
        Gravatar storage gravatar = _own();
        gravatar.displayName = displayName;
        emit UpdatedGravatar(gravatar.id, msg.sender, displayName, gravatar.imageUrl);
    }

    function updateGravatarImage(string calldata imageUrl) external {
        Gravatar storage gravatar = _own();
        gravatar.imageUrl = imageUrl;
        emit UpdatedGravatar(gravatar.id, msg.sender, gravatar.displayName, imageUrl);
    }

    function _own() private view returns (Gravatar storage gravatar) {
        gravatar = gravatarOf[msg.sender];
        if (gravatar.id == 0) revert NotRegistered(msg.sender);
    }
}
