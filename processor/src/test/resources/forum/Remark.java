package forum;

import dev.searchwright.annotation.*;

@Document(index = "forum")
@Join(parent = Answer.class, parentId = "answer", routing = "question")
public record Remark(@Id String id, String answer, long question) {}
