// The page's data, as traces/viewer_page.cpp writes it.

/**
 * @typedef {object} LiveArray
 * @property {number} array
 * @property {string} name
 * @property {number} cells
 * @property {number} width
 * @property {string | null} contents A "0" or "1" for each bit, if the array is small.
 *
 * @typedef {{function: string, line: number, variables: Record<string, string>}} Activation
 *
 * @typedef {object} State What `wordram replay --at STEP --json` prints.
 * @property {number} step
 * @property {number} reads
 * @property {number} comparisons
 * @property {number} passes
 * @property {number} outputs
 * @property {number} live_bits
 * @property {number} variable_bits
 * @property {number} peak_bits
 * @property {number | null} candidates
 * @property {number | null} lower
 * @property {number | null} upper
 * @property {number | null} last_read
 * @property {string[]} open_phases
 * @property {LiveArray[]} arrays
 * @property {Record<string, number>} moved
 * @property {Activation[]} calls
 *
 * @typedef {object} Moment A line of `wordram replay --events`, or a "jump" to a whole state. Each
 *   kind has only its own properties.
 * @property {number} step
 * @property {string} kind
 * @property {State} state
 * @property {string} [name]
 * @property {number} [variable_bits]
 * @property {number} position
 * @property {number} element
 * @property {number} left
 * @property {number} right
 * @property {boolean} less
 * @property {boolean} [equal] Whether the keys are equal, after a three-way comparison.
 * @property {number} array
 * @property {number} cells
 * @property {number} offset
 * @property {number} width
 * @property {string} value
 * @property {number} count
 * @property {number} line
 * @property {number | null} lower
 * @property {number | null} upper
 *
 * @typedef {object} Trace
 * @property {Moment[]} moments
 * @property {Record<string, string | undefined>} setup
 * @property {Record<string, string | undefined>} outcome
 * @property {number} last_step
 * @property {number} peak_step
 * @property {[number, number]} window The steps between which every event is here.
 * @property {number[]} live The most bits in use during each column of time.
 * @property {number} rows
 * @property {number[]} reads For each column of time, the reads in each of `rows` parts of the tape.
 * @property {(number | null)[]} answer The answer's positions, if they are few. Null is none.
 * @property {(number | null)[]} right_answer Likewise, if the run's is wrong.
 * @property {boolean} has_filters
 * @property {Record<string, string | undefined>} holds By an array's name: "elements" or "signed".
 * @property {[number, string][]} printed What a program prints, after the step.
 * @property {number[]} bars The positions that are drawn.
 * @property {Record<string, {height: number, text: string} | undefined>} keys
 *
 * @typedef {object} View Everything that is drawn for one step.
 * @property {Trace} trace
 * @property {number} place As timeline.js describes it.
 * @property {State} state
 * @property {Moment[]} now The events of the last place that had any.
 * @property {string} [returned] What a call has returned in that step.
 *
 * @typedef {object} Host The page around the viewer, which shows a program's source.
 * @property {(line: number) => void} showLine From 1; 0 is none.
 * @property {(line: number) => boolean} hasBreakpoint
 * @property {(step: number) => void} [rememberStep]
 * @property {(step: number) => void} [loadFrom] Makes a new viewer, with the events around this step.
 * @property {string} [ending] In place of the last sentence.
 */
export {};
