// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";

/// @notice An ERC-721 that anyone can mint. A token's name and metadata file never change.
contract Collectibles is ERC721("Demo Collectibles", "DEMO") {
    /// @dev The subgraph uses the path as an id, and Postgres cannot index an id of any length.
    uint256 private constant MAX_PATH_BYTES = 256;

    uint256 public total;
    mapping(uint256 tokenId => string) public tokenName;
    mapping(uint256 tokenId => string) private _paths;

    error PathTooLong(uint256 length);

    /// @param ipfsPath The metadata file: a CID, with or without a path below it.
    function mint(string calldata title, string calldata ipfsPath) external returns (uint256 tokenId) {
        if (bytes(ipfsPath).length > MAX_PATH_BYTES) revert PathTooLong(bytes(ipfsPath).length);
        tokenId = ++total;
        tokenName[tokenId] = title;
        _paths[tokenId] = ipfsPath;
        _safeMint(msg.sender, tokenId);
    }

    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        _requireOwned(tokenId);
        return string.concat("ipfs://", _paths[tokenId]);
    }
}
