const ANIMALS = `
  Albatross Alpaca Antelope Armadillo Axolotl Badger Beaver Bison Capybara Caribou Chameleon
  Cheetah Chipmunk Cormorant Coyote Curlew Dolphin Dormouse Egret Elk Flamingo Gazelle Gecko
  Giraffe Hedgehog Hérisson Hoopoe Ibex Iguana Impala Jackdaw Kingfisher Koala Lapwing Lemur
  Llama Lynx Magpie Manatee Marmot Meerkat Möwe Narwhal Ñandú Ocelot Okapi Oriole Osprey Pangolin
  Pelican Penguin Platypus Puffin Quokka Raccoon Salamander Sandpiper Seahorse Tapir Toucan
  Walrus Wombat Yak Zebra`

const demoName = (animal: string): string => `Demo ${animal}`

/** Plainly not people's names. A few have accents, to try the search on. */
export const regularNames = ANIMALS.trim().split(/\s+/).map(demoName)

export const hostNames = ['Heron', 'Stork', 'Tanuki', 'Sunbird', 'Turtle', 'Condor'].map(demoName)

export const demoGuestNames = [demoName('Wren'), demoName('Otter')] as const
