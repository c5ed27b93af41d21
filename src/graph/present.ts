// Questions about the present. One of them can be put before Apollo has loaded.
import { addTypenameToDocument, getMainDefinition, print } from '@apollo/client/utilities'
import type { DocumentNode } from 'graphql'
import { askAnyEndpoint } from './endpoints.ts'
import type { GraphData } from './request.ts'

export interface Question {
  query: DocumentNode
  operationName: string | undefined
  variables: Record<string, unknown>
}

export interface Answer {
  data: GraphData
  /** The block that it came from. */
  block: number
}

/** Asks for the newest block's answer, and for an error if that block is older than `floor`. */
export async function askFrom(floor: number, question: Question): Promise<Answer> {
  const { answeredAt, ...data } = await askAnyEndpoint({
    // `print` puts the operation first and closes it with the first brace at the start of a line.
    query: print(question.query).replace(
      /^}/m,
      '  answeredAt: _meta(block: $block) { block { number } }\n}',
    ),
    operationName: question.operationName,
    variables: { ...question.variables, block: { number_gte: floor } },
  })
  return { data, block: (answeredAt as { block: { number: number } }).block.number }
}

/** By question, until the page that asks it takes the answer. */
export const earlyAnswers: Map<string, Promise<Answer>> = new Map()

const keyOf = ({ operationName, variables }: Question): string =>
  JSON.stringify([operationName, variables])

/** Asks what the opening page is about to ask, which then gets the same answer. */
export async function askEarly(
  document: DocumentNode,
  variables: Question['variables'],
): Promise<GraphData> {
  const operationName = getMainDefinition(document).name?.value
  const question = { query: addTypenameToDocument(document), operationName, variables }
  const answer = askFrom(0, question)
  earlyAnswers.set(keyOf(question), answer)
  return (await answer).data
}

export function takeEarlyAnswer(question: Question): Promise<Answer> | undefined {
  const answer = earlyAnswers.get(keyOf(question))
  if (!answer) return undefined
  earlyAnswers.clear()
  // In a task of its own, like any other answer, and not on top of the render that asked.
  return new Promise((resolve) => setTimeout(resolve)).then(() => answer)
}
