specVersion: 1.2.0
description: Display names and images, with an event, a call and a block handler
indexerHints:
  prune: never
schema:
  file: ./schema.graphql
dataSources:
  - kind: ethereum
    name: AvatarRegistry
    network: localhost
    source:
      abi: AvatarRegistry
      address: "0xB6E6c77A32d8b9d45042041Da9c64B1ac3A15dC8"
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.7
      language: wasm/assemblyscript
      file: ./src/registry.ts
      abis:
        - name: AvatarRegistry
          file: ./build/AvatarRegistry.json
      entities: [Gravatar, Registration, Registry, Census]
      eventHandlers:
        - event: NewGravatar(uint256,address,string,string)
          handler: handleNewGravatar
        - event: UpdatedGravatar(uint256,address,string,string)
          handler: handleUpdatedGravatar
      callHandlers:
        - function: createGravatar(string,string)
          handler: handleCreateGravatar
      blockHandlers:
        - handler: handleBlockWithCall
          filter:
            kind: call
