import { namedAccount } from '../../cli/local/accounts.ts'
import type { Call, Story } from '../story.ts'

const image = (name: string): string => `https://example.com/avatars/${name}.png`

function by(user: number, functionName: string, ...args: string[]): Call {
  return { from: namedAccount(`avatars user ${user}`), functionName, args }
}

export const story: Story = {
  contract: 'AvatarRegistry',
  deployer: namedAccount('avatars deployer'),
  calls: () => [
    by(1, 'createGravatar', 'Demo heron', image('heron')),
    by(2, 'createGravatar', 'Demo otter', image('otter')),
    by(1, 'updateGravatarName', 'Demo grey heron'),
    by(3, 'createGravatar', 'Demo 狐', image('fox')),
    by(2, 'updateGravatarImage', image('otter-swimming')),
    by(4, 'createGravatar', 'Demo badger', ''),
  ],
}
