import { BaseSequencer } from 'vitest/node';

/** These reset the modules, so any file that came after them would have to load and optimise the machine again. */
const RESETS_MODULES = /\/test\/(web\/state\/|machine\/plug-in)/;

/** The command's tests run while the page is being built, and the many short unit files fill the cores at the end. */
const PROJECTS = ['cli', 'browser', 'unit'];

const rank = ({ project, moduleId }) => 2 * PROJECTS.indexOf(project.name) + Number(RESETS_MODULES.test(moduleId));

export class Sequencer extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}
