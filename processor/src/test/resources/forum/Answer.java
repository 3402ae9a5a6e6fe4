package forum;

import dev.searchwright.annotation.*;

@Document(index = "forum")
@Join(parent = Question.class, parentId = "question", parentIdInSource = false, children = Remark.class)
public record Answer(@Id String id, long question, int votes) {}
