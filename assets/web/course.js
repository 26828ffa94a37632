// Which lesson is open, as the address says, and the course's own page.

const contents = JSON.parse($('contents').textContent);
const lessons = contents.chapters.flatMap(chapter => chapter.lessons);
const isCourse = lessons.length > 1;
const lessonOf = id => lessons.find(lesson => lesson.id === id);

const PROGRESS_KEY = 'course course';
const progress = { finished: [], lesson: null, scene: 0 };

/** Another tab may have got further. */
function recallProgress() {
  const stored = isCourse && recall(PROGRESS_KEY);
  if (Array.isArray(stored?.finished)) {
    Object.assign(progress, stored, { finished: [...new Set([...stored.finished, ...progress.finished])] });
  }
}

const hasFinished = lesson => progress.finished.includes(lesson.id);
let current = null;

/** Scenes count from 0 here, and from 1 in an address. */
function addressOf(lesson, scene = 0) {
  const parts = [isCourse && 'lesson=' + encodeURIComponent(lesson.id), scene > 0 && 'scene=' + (scene + 1)];
  return '#' + parts.filter(Boolean).join('&');
}

function needsOf(lesson) {
  return lesson.needs.map(lessonOf).filter(Boolean);
}

function cardOf(lesson, isNext) {
  const needs = needsOf(lesson).map(other => other.title).join('; ');
  return make('a', { className: 'lesson' + (isNext ? ' current' : ''), href: addressOf(lesson) },
    ...(lesson.picture ? [make('img', { src: lesson.picture, alt: '' })] : []),
    make('div', {},
      make('h3', {}, lesson.title),
      make('p', { className: 'small' }, lesson.description),
      make('p', { className: 'small' },
        hasFinished(lesson) ? make('b', { className: 'done' }, '✓ Done') : make('b', {}, Math.max(1, Math.round(lesson.seconds / 60)) + ' min'),
        needs && ' · Needs first: ' + needs)));
}

function showCourse() {
  recallProgress();
  const last = lessonOf(progress.lesson);
  const next = [...lessons.slice(Math.max(0, lessons.indexOf(last))), ...lessons].find(lesson => !hasFinished(lesson));
  const done = lessons.filter(hasFinished).length;
  write('course-description', contents.description);
  write('resume', next && (last ? 'Continue: ' + next.title : 'Start the course'));
  if (next) $('resume').href = addressOf(next, next === last ? progress.scene : 0);
  write('course-progress', (done ? done + ' of ' : '') + lessons.length + (done ? ' lessons done' : ' short lessons'));
  $('chapters').replaceChildren(...contents.chapters.map((chapter, i) => make('section', { className: 'chapter' },
    make('h2', {}, make('span', {}, i + 1 + ' '), chapter.title),
    make('p', {}, chapter.summary),
    make('div', { className: 'lessons' }, ...chapter.lessons.map(lesson => cardOf(lesson, last && lesson === next))))));
}

function showLesson(lesson, scene) {
  recallProgress();
  const next = lessons[lessons.indexOf(lesson) + 1];
  $('next').textContent = next ? 'Next lesson: ' + next.title : isCourse ? 'All lessons' : '';
  $('next').href = next ? addressOf(next) : '#';
  $('needs').replaceChildren(...needsOf(lesson).filter(other => !hasFinished(other)).flatMap((other, i) =>
    [i ? '; ' : 'This builds on: ', make('a', { href: addressOf(other) }, other.title)]));
  sendCanvas();
  say('open', lesson.id, scene);
}

let courseScroll = 0;
let addressing;

function followAddress() {
  clearTimeout(addressing);
  const wanted = new URLSearchParams(location.hash.slice(1));
  const lesson = isCourse ? lessonOf(wanted.get('lesson')) : lessons[0];
  const scene = Math.max(1, Math.min(parseInt(wanted.get('scene'), 10) || 1, 1e6)) - 1;
  if (lesson && lesson === current) return say('scene', scene);

  const comesFromCourse = !current && !$('course').hidden;
  courseScroll = comesFromCourse ? scrollY : courseScroll;
  current = lesson;
  begun = false;
  // Nothing of the lesson before stays on show.
  hear({ ...Object.fromEntries(Object.keys(state).map(name => [name, null])), work: lesson ? 'run' : null });
  document.title = $('title').textContent = lesson && isCourse ? lesson.title : contents.title;
  document.body.classList.toggle('in-lesson', Boolean(lesson));
  $('menu').close();
  $('course').hidden = Boolean(lesson);
  $('lesson').hidden = $('more').hidden = !lesson;
  $('home').hidden = !lesson || !isCourse;
  if (lesson) {
    showLesson(lesson, scene);
  } else {
    say('close');
    showCourse();
  }
  scrollTo(0, lesson ? 0 : courseScroll);
}

watch('caption', () => (canvas.style.opacity = state.caption ? 1 : 0));

watch('scene waits question detour', () => {
  if (!state.scenes) return;
  $('needs').hidden = state.scene > 0 || state.detour;
  recallProgress();
  Object.assign(progress, { lesson: current.id, scene: state.scene });
  if (isOver() && !hasFinished(current)) progress.finished.push(current.id);
  if (isCourse) remember(PROGRESS_KEY, progress);
});

// The address is always a link to the scene, and Back leaves the lesson in one step.
watch('scene', () => {
  clearTimeout(addressing);
  if (state.scenes) {
    $('link').value = location.href.split('#')[0] + addressOf(current, state.scene);
    // Safari refuses an address that changes as often as it would under the scrubber.
    addressing = setTimeout(() => history.replaceState(null, '', $('link').value), 200);
  }
});
