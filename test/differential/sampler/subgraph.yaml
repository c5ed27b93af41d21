specVersion: 1.2.0
description: Writes whatever its logs say, so that a test can fill it with any data
indexerHints:
  prune: never
schema:
  file: ./schema.graphql
dataSources:
  - kind: ethereum
    name: Sampler
    network: localhost
    source:
      abi: Sampler
      address: "0x0000000000000000000000000000000000000000"
      startBlock: 2
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: ./mappings/index.ts
      abis:
        - name: Sampler
          file: ./Sampler.json
      entities:
        - Sample
      eventHandlers:
        - event: Steps(string)
          handler: handleSteps
