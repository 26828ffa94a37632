package paretoscope.desktop.model;

import java.util.List;
import java.util.stream.Stream;
import paretoscope.workspace.Bookmark;

/** The generations that the user has named. */
public final class Bookmarks {
    private final Editor editor;

    Bookmarks(Editor editor) {
        this.editor = editor;
    }

    public List<Bookmark> all() {
        return editor.document().bookmarks();
    }

    /** The listener runs now, and whenever they may have changed. */
    public void follow(Runnable listener) {
        editor.documentProperty().subscribe(document -> listener.run());
    }

    /** A generation has one bookmark at most, so this also renames. */
    public void set(int generation, String name) {
        editor.attempt(before ->
                before.withBookmarks(Stream.concat(allExcept(generation), Stream.of(new Bookmark(generation, name)))));
    }

    public void remove(int generation) {
        editor.attempt(before -> before.withBookmarks(allExcept(generation)));
    }

    private Stream<Bookmark> allExcept(int generation) {
        return all().stream().filter(bookmark -> bookmark.generation() != generation);
    }
}
