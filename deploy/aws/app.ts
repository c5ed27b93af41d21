import { App } from 'aws-cdk-lib'
import { readSettings } from './lib/settings.ts'
import { GraphNodeStack } from './lib/stack.ts'

const app = new App()
const settings = readSettings((key) => app.node.tryGetContext(key))
new GraphNodeStack(app, 'TurnoutGraphNode', settings, {
  env: { account: process.env.CDK_DEFAULT_ACCOUNT, region: process.env.CDK_DEFAULT_REGION },
})
