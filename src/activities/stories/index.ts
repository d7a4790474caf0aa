import { STORYTELLING } from '../../core/messages/constants.ts';
import { defineActivity } from '../../platform/play/activity.ts';
import { MAX_LEVEL } from '../../platform/study/levels.ts';
import { openSession } from './play/open-session.ts';

/** The story game. A script runs its session, and can call any other activity. */
export default defineActivity({
  name: 'stories',
  title: 'The story game',
  picture: 'activities/stories-tile',
  summary:
    'The child hears a short illustrated story, and answers questions about it by touching pictures, such as the face that shows how someone felt.',
  // A story with its questions takes about 1 minute at the first level, and 3 at the last.
  expectedMinutes: () => 2,
  game: STORYTELLING,
  levels: MAX_LEVEL,
  open: openSession,
});
