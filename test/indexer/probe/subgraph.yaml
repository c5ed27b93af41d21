# The tests run variants of this manifest: see `manifestOf` in ../probe.ts.
specVersion: 1.2.0
features: [ipfsOnEthereumContracts]
schema:
  file: ./schema.graphql
dataSources:
  - kind: ethereum
    name: Probe
    network: localhost
    source:
      abi: Probe
      address: "0x0000000000000000000000000000000000000000"
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: ./mappings/index.ts
      entities: [Line]
      abis:
        - name: Probe
          file: ./build/Probe.json
      eventHandlers:
        - event: Run(string,string,string)
          handler: handleRun
        - event: Mixed(indexed string,indexed int8,(int24,string[]),bytes4[2],bool,bytes)
          handler: handleMixed
          receipt: true
        - event: Spawned(address)
          handler: handleSpawned
        - event: Added(indexed uint256,uint256)
          handler: handleAdded
templates:
  - kind: ethereum
    name: Child
    network: localhost
    source:
      abi: Child
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: ./mappings/child.ts
      entities: [Line]
      abis:
        - name: Child
          file: ./build/Child.json
      eventHandlers:
        - event: Poked(uint256)
          handler: handlePoked
  - kind: file/ipfs
    name: Document
    mapping:
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: ./mappings/child.ts
      handler: handleFile
      entities: [File]
      abis:
        - name: Child
          file: ./build/Child.json
