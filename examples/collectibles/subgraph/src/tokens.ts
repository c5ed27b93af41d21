import { Address } from '@graphprotocol/graph-ts'
import { Collectibles, Transfer as TransferLog } from '../generated/Collectibles/Collectibles'
import { Token, Transfer, User } from '../generated/schema'
import { MetadataFile } from '../generated/templates'

const SCHEME = 'ipfs://'

function userId(address: Address): string {
  const id = address.toHexString()
  if (User.load(id) === null) new User(id).save()
  return id
}

/** The log holds only ids and addresses, so the rest is asked of the contract. */
function describeMinted(token: Token, log: TransferLog): void {
  // Calls see the end of the block. Tokens cannot be burnt, so neither can revert and need `try_`.
  const contract = Collectibles.bind(log.address)
  token.contentURI = contract.tokenURI(log.params.tokenId)
  token.name = contract.tokenName(log.params.tokenId)
  token.tokenID = log.params.tokenId
  token.tokenIPFSPath = token.contentURI.slice(SCHEME.length)
  token.createdAtTimestamp = log.block.timestamp
  token.creator = token.owner

  // Chain handlers cannot see what a file handler saves, so the link is made by id, in advance.
  token.metadata = token.tokenIPFSPath
  MetadataFile.create(token.tokenIPFSPath)
}

export function handleTransfer(log: TransferLog): void {
  const isMint = log.params.from.equals(Address.zero())
  const token = new Token(log.params.tokenId.toString())
  token.owner = userId(log.params.to)
  if (isMint) describeMinted(token, log)
  token.save()

  const transfer = new Transfer((log.block.number.toI64() << 32) + log.logIndex.toI64())
  transfer.token = token.id
  if (!isMint) transfer.from = userId(log.params.from)
  transfer.to = token.owner
  transfer.blockNumber = log.block.number
  transfer.timestamp = log.block.timestamp
  transfer.transactionHash = log.transaction.hash
  transfer.save()
}
