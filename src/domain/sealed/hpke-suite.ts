import { AEAD_AES_128_GCM, CipherSuite, KDF_HKDF_SHA256, KEM_DHKEM_X25519_HKDF_SHA256 } from 'hpke'

/** The same suite in JavaScript. It is several times slower than the browser's own. */
export async function portableSuite(): Promise<CipherSuite> {
  const { KEM_DHKEM_X25519_HKDF_SHA256, KDF_HKDF_SHA256, AEAD_AES_128_GCM } = await import(
    '@panva/hpke-noble'
  )
  return new CipherSuite(KEM_DHKEM_X25519_HKDF_SHA256, KDF_HKDF_SHA256, AEAD_AES_128_GCM)
}

async function chooseSuite(): Promise<CipherSuite> {
  try {
    const native = new CipherSuite(KEM_DHKEM_X25519_HKDF_SHA256, KDF_HKDF_SHA256, AEAD_AES_128_GCM)
    await native.DeriveKeyPair(new Uint8Array(32))
    return native
  } catch {
    // Older phones have no X25519, and a page on plain http has no Web Crypto at all.
    return portableSuite()
  }
}

let chosen: CipherSuite | undefined

/** HPKE (RFC 9180) with X25519, HKDF-SHA256 and AES-128-GCM. */
export async function hpkeSuite(): Promise<CipherSuite> {
  chosen ??= await chooseSuite()
  return chosen
}
