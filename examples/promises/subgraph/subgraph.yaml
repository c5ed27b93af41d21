specVersion: 1.2.0
description: Multi-party promises, with a data source for each contract that the factory makes
indexerHints:
  prune: never
schema:
  file: ./schema.graphql
dataSources:
  - kind: ethereum
    name: PromiseFactory
    network: localhost
    source:
      abi: PromiseFactory
      address: "0x959D6435e717D92a6aA31B4d0ff5f9AB6e0A43BC"
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.8
      language: wasm/assemblyscript
      file: ./src/factory.ts
      abis:
        - name: PromiseFactory
          file: ./build/PromiseFactory.json
      entities: [ActivePromise, VerifiedUser]
      eventHandlers:
        - event: PromiseCreated(indexed address,indexed address,string)
          handler: handlePromiseCreated
        - event: HandleVerified(indexed address,string)
          handler: handleHandleVerified
templates:
  - kind: ethereum
    name: SharedPromise
    network: localhost
    source:
      abi: SharedPromise
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.8
      language: wasm/assemblyscript
      file: ./src/promise.ts
      abis:
        - name: SharedPromise
          file: ./build/SharedPromise.json
      entities: [ActivePromise]
      eventHandlers:
        - event: ParticipantJoined(indexed address,string,string)
          handler: handleParticipantJoined
        - event: Locked()
          handler: handleLocked
