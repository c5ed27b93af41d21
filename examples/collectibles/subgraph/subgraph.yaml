specVersion: 1.2.0
description: An ERC-721 with contract calls, metadata from IPFS, and provenance
indexerHints:
  prune: never
schema:
  file: ./schema.graphql
dataSources:
  - kind: ethereum
    name: Collectibles
    network: localhost
    source:
      abi: Collectibles
      address: "0xFdF2fE185ae733E5F59dB6D7129B34292102D246"
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: ./src/tokens.ts
      abis:
        - name: Collectibles
          file: ./build/Collectibles.json
      entities: [Token, User, Transfer]
      eventHandlers:
        - event: Transfer(indexed address,indexed address,indexed uint256)
          handler: handleTransfer
templates:
  - kind: file/ipfs
    name: MetadataFile
    mapping:
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      # A file handler may not call contracts, so it cannot share a module with one that does.
      file: ./src/metadata.ts
      handler: handleMetadata
      abis:
        - name: Collectibles
          file: ./build/Collectibles.json
      entities: [TokenMetadata, Attribute]
