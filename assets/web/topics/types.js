// @ts-check
// The parts that lexrank/ui/live/topic_parts.py sends.

/**
 * @typedef {object} TopicCounts
 * @property {number[]} documents For each topic; then those without one, then the non-answers.
 * @property {number} total
 * @property {?string} estimated If the counts are scaled up from a sample, the value of the view's
 *   `countAll` that has every row counted.
 * @property {number[][]} quotes
 * @property {string[]} keys What an edit calls each topic.
 * @property {string[]} fields Those that can be grouped by.
 * @property {number} found The number of topics before any merge.
 * @property {number} idleEdits How many edits are of topics that are not there.
 * @property {number} mostTopics
 * @property {number} longestName
 */

/**
 * @typedef {object} Groups
 * @property {string} field
 * @property {string[]} labels
 * @property {string[]} colours
 * @property {Int32Array} group Of each sentence.
 * @property {boolean} overTime
 * @property {number[]} sizes
 * @property {number[][]} counts Topics × groups.
 * @property {number[][]} signs 1 or -1 where a share differs from the others' by more than noise.
 * @property {string[]} differences What sets each group apart, in words.
 */

/**
 * @typedef {object} TopicRow
 * @property {string} name
 * @property {[string, string][]} fields
 * @property {{text: string, index: ?number, marked?: boolean}[]} sentences One that is outside the
 *   sample has no index.
 */

/**
 * @typedef {object} TopicRows One page of a topic's documents.
 * @property {number} topic
 * @property {?number} group If only one group's are shown.
 * @property {number} page
 * @property {number} first
 * @property {number} total
 * @property {TopicRow[]} rows
 */

/** @typedef {{topicCounts: TopicCounts, groups: ?Groups, topicRows?: ?TopicRows}} TopicParts */

export {};
