### All that the toolkit says about a solution or a class, in Bulgarian. A language model has translated it from `en.ftl`.
###
### Glossary. The terms are those of the statement and the analysis, and the reader is addressed with the polite form.
###
###   artifact   артефакт (2 артефакта)     run          група
###   boat       лодка                      join         сливане
###   query      заявка                     skip         прескачане
###   subtask    подзадача                  surcharge    доплащане
###   weight     тегло                      to share     пътуват заедно
###   cost       цена                       to go alone  пътува сам
###   test       тест (2 теста)             grader       грейдър
###   input      вход (2 входа)             to judge     оценявам
###   output     изход                      verdict      резултат
###   answer     отговор (2 отговора)       coach        учител
###   line       ред (2 реда)               sandbox      защитена среда
###   case       опит (2 опита)             family       вид вход
###   marginal   на ръба                    overflow     препълване
###   crash      грешка при изпълнение      MiB          MB, as in Bulgarian statements

## Figures and lists

decimal-separator = ,
list-and = { $first } и { $last }
list-or = { $first } или { $last }
and-more = ... и още { $count }
more-lines = ... и още { $count ->
        [one] 1 ред
       *[other] { $count } реда
    }
some-of = { $count } от { $all }
subtasks = { $count ->
        [one] подзадача
       *[other] подзадачи
    } { $numbers }
points = { $count ->
        [one] 1 точка
       *[other] { $count } точки
    }
points-of = { $points } от { $most ->
        [one] 1 точка
       *[other] { $most } точки
    }
time = { $seconds } сек.
seconds = { $count ->
        [one] 1 секунда
       *[other] { $count } секунди
    }
minutes = { $count } минути
hours = { $count } часа
days = { $count } дни
years = { $count } години
mebibytes = { $count } MB
gibibytes = { $count } GB
tebibytes = { $count } TB
time-for-language = { $time } за { $language }
date = { $day }.{ $month }.{ $year } г. в { $time } ч. (UTC)

## Messages and progress

label-note = бележка:
label-warning = внимание:
label-error = грешка:
progress-inputs = { $stage }, пробвани входове: { $count }, { $time }
stage-building = създаване на тестовете
stage-loading = зареждане
stage-exporting = записване на пакета
stage-compiling = компилиране
stage-judging = тестване
stage-searching = търсене
stage-shrinking = смаляване
stage-diagnosing = търсене на причината
stage-trying-changes = опити с малки промени
stage-choosing = избор на тестове
standard-input = стандартен вход
reading-keyboard = входът се чете от клавиатурата; за край натиснете { $is_windows ->
        [yes] Ctrl-Z и Enter
       *[no] Ctrl-D
    } на нов ред или посочете файл

## nile start and nile hint

stub-comment = Върнете минималната обща цена за всяко D от { $queries }.
stub-comment-program = Намерете минималната обща цена за всяко D от { $queries }.
start-other-language = това състезание приема само { $languages }; изберете език с --language
start-file = { $is_new ->
        [yes] създаден е
       *[no] запазен е вашият
    } { $path }
start-no-folder = { $path }: папката не може да бъде създадена
start-other-statement = { $path } може да е за други точки, други ограничения или друг език за програмиране; изтрийте
    го и изпълнете командата отново
start-limits = На всеки тест решението разполага с време { $seconds ->
        [one] 1 секунда
       *[other] { $seconds } секунди
    } и памет { $mib } MB.
start-write = Прочетете условието и напишете решението си в { $stub }. След това:
start-run = го пуска на примера
start-judge = го оценява и казва защо губи точки
start-hint = Ако не знаете откъде да започнете, изпълнете `{ $command }`.
hint-step = Стъпка { $step } от { $steps }. { $name }
hint-next = Първо помислете сами. За следващата стъпка изпълнете:
hint-last = Това беше последната стъпка. Напишете решението и го оценете с nile judge.
hint-no-step = няма стъпка { $step }; стъпките са от 1 до { $steps }
try-next = Продължете с подзадача { $subtask }, която носи { $points }. За подсказка изпълнете:

## The headings of columns

column-subtask = подзадача
column-verdict = резултат
column-points = точки
column-passed = минати
column-skipped = пропуснати
column-time = време
column-memory = памет
column-first-failed = първи неуспешен тест
column-smallest-failed = най-малък неуспешен тест
column-rank = място
column-score = точки
column-name = { $has_students ->
        [yes] ученик
       *[no] решение
    }
column-rows = { $has_students ->
        [yes] ученици
       *[no] решения
    }
column-cause = вероятна причина
column-query = заявка
column-expected = очаквано
column-found = получено
column-artifact = артефакт
column-size = размер
column-cases = опити
column-families = видове
column-slowest = най-бавен

## A workbook

sheet-scores = Класиране
sheet-files = Файлове
named-partial = { $name } (непълни данни)
sheet-path = Файл
sheet-student = Ученик
sheet-score = Общо точки
sheet-rank = Място
sheet-points = Точки { $subtask }
sheet-verdict = Резултат { $subtask }
sheet-cpu = Време (ms)
sheet-memory = Памет (KB)
sheet-error = Бележка
sheet-marginal = Време на ръба
sheet-passed-over = Пропуснати файлове
sheet-class = Клас
sheet-yes-or-no = { $is_so ->
        [yes] да
       *[no] не
    }
sheet-passed-over-as = пропуснат: { $reason }

## Verdicts

verdict-accepted = вярно
verdict-wrong-answer = грешен отговор
verdict-time-limit = твърде бавно
verdict-memory-limit = твърде много памет
verdict-output-limit = твърде дълъг изход
verdict-runtime-error = грешка при изпълнение
verdict-compile-error = грешка при компилация
not-taken = състезанието не приема такова решение
legend-compile-error = грешка при компилация или решение, което състезанието не приема
verdict-skipped = тестът не е пуснат
verdict-all-passed = всички тестове са минати
verdict-no-tests = подзадачата няма тестове
decision = { $has_failed ->
        [yes] подзадача { $subtask }: { $verdict } на тест { $test }
       *[no] подзадача { $subtask }: { $verdict }
    }
first-failed-heading = Първи неуспешен тест
first-failed-of = на { $subtasks }: { $name }
smallest-failed = Най-малък неуспешен тест: { $test }
limits-are = Ограниченията са { $time } и { $mib } MB.
run-right = изходът е верен
run-used = { $time }; { $memory }
run-outside-the-contest = този вход не отговаря на никоя подзадача от състезанието, така че подобен тест няма
marginal = на ръба
marginal-tests = Тестове с време на ръба:
marginal-test = { $name }: { $verdict } за { $time }
marginal-meaning = Времето е на ръба, когато се различава с по-малко от { $percent }% от ограничението, което е
    { $limit }.
marginal-may-change = При ново тестване или на друг компютър резултатът може да е различен.

## How a program ended

program-ended = програмата { $how }
compiler-ended = Компилаторът { $how }.
ending-status = завърши с код { $status }
ending-windows-abort = завърши с код 3, което под Windows обикновено означава неприхванато изключение или неуспешен
    assert
ending-signal = завърши аварийно със сигнал { $signal }
ending-threads = стартира твърде много нишки
ending-time = { $is_cpu ->
        [yes] използва повече от { $time } процесорно време
       *[no] работи повече от { $time } по часовник
    }
ending-asleep = още чакаше нещо след { $time }
ending-memory = поиска повече от { $mib } MB памет
ending-stack = поиска повече от { $mib } MB за стека
ending-allocation = поиска повече памет, отколкото има компютърът
ending-output = изведе повече от { $mib } MB
crash-invalid-access = тоест достъп до чужда памет
crash-division-by-zero = обикновено заради деление на нула
crash-division-overflow = заради деление с твърде голям резултат
crash-illegal-instruction = заради невалидна инструкция или функция без return
crash-failed-check = заради неуспешна проверка или функция без return
crash-abort = заради неприхванато изключение или неуспешен assert
crash-abort-or-overrun = заради неприхванато изключение, неуспешен assert или запис извън локален масив
crash-damaged-heap = заради повредена динамична памет, обикновено след запис извън вектор
crash-stack-overflow = заради препълване на стека
standard-error-heading = От стандартния изход за грешки:
failed-import = Решението е един файл. То може да използва стандартната библиотека и модулите, инсталирани с pip (със
    или без --user) за този Python: { $python }. Други файлове, PYTHONPATH и пакетите, инсталирани с -e, са извън
    защитената среда. С --python се избира друг Python.

## A wrong output

mismatch-differs = { $differing } от { $q ->
        [one] 1 отговор
       *[other] { $q } отговора
    } { $differing ->
        [one] е грешен
       *[other] са грешни
    }; заявка { $query } (D = { $d }): очаквано { $expected }, получено { $found }
mismatch-lengths = { $q ->
        [one] очаква се 1 отговор
       *[other] очакват се { $q } отговора
    }, а има { $found }
mismatch-returned = calculate_costs върна { $count ->
        [one] 1 стойност
       *[other] { $count } стойности
    }, а Q = { $q }
mismatch-then-malformed = { $summary }; сравнението спира тук: { $fault }
mismatch-also = { $summary }; освен това { $lengths }
spread-range = Всички грешни отговори са за D от { $least_d } до { $greatest_d }, където { $right ->
        [one] 1 друг отговор е верен
       *[other] { $right } други отговора са верни
    }.
spread-whole-range = Грешни са точно отговорите за D от { $least_d } до { $greatest_d }.
spread-too-high = Всички грешни отговори са твърде големи.
spread-too-low = Всички грешни отговори са твърде малки.
spread-both = От грешните твърде големи са { $too_high }, а твърде малки са { $too_low }.
shift-empty = изходът е празен
shift-extra-at-the-end = { $count ->
        [one] 1 излишно число
       *[other] { $count } излишни числа
    } след последния отговор
shift-missing = при заявка { $query } { $count ->
        [one] липсва 1 отговор
       *[other] липсват { $count } отговора
    }, а останалите са верни
shift-extra = { $count ->
        [one] 1 излишно число
       *[other] { $count } излишни числа
    } преди заявка { $query }, а останалите са верни
difference-remark = { $is_lower ->
        [yes] невъзможно ниска цена
       *[no] не е оптимално
    }
diff-heading = заявка - очаквано, + получено
symptom-overflow = препълване: отговорите са верни по модул 2^32; за сборовете трябват 64 бита
symptom-float = тип float: всеки отговор е верният, закръглен до 24 бита; за сборовете трябва 64-битов цял тип
symptom-strict-comparison = < вместо <=: това са отговорите за D - 1
symptom-sorted-queries = отговорите са в реда на сортираните заявки, а не в реда от входа
symptom-neighbours-only = двойки само от съседи: два артефакта могат да пътуват заедно и като прескочат трети
symptom-debug-text = излишен текст между числата: всички отговори са верни; извеждайте го на stderr
likely-cause-one-of = Вероятната причина е една от следните:
boats-optimal = Оптимално за заявка { $query }:
boats-cost = при D = { $d } цената е { $cost }, а { $count ->
        [one] лодката е една
       *[other] лодките са { $count }
    }:
boats-paid = Полученият отговор { $total } е цената на тези лодки:
boat-shared = артефакти { $first } и { $second }
boat-single = { $is_alone ->
        [yes] артефакт { $artifact } сам
       *[no] артефакт { $artifact }
    }
boat-too-far = разликата е над D
boat-no-partner = цена B, без да е в двойка
boat-unpaid = не е платен
boat-paid-twice = платен е два пъти

## A compile error

does-not-compile = { $name } не се компилира:
file-not-taken = { $name } не може да бъде приет:
compile-older-standard = Този компилатор не поддържа -std=gnu++20, затова компилира с { $flags }.
compile-only-function = Това състезание приема само функцията calculate_costs, без main и без код, който чете входа
    или отпечатва.
compile-only-program = Това състезание приема само цяла програма, която чете стандартния вход, отпечатва отговорите и
    не използва грейдър или хедър на задачата.
compile-no-function-in = Решението на { $language } трябва да е цяла програма с main, която чете от стандартния вход и
    отпечатва отговорите.
compile-only-languages = Това състезание приема само изходен код на { $languages }.
compile-no-function = Няма нито main, нито функция calculate_costs като тази в условието.
compile-wrong-signature = Функцията на ред { $line } не е декларирана както в условието.
compile-found = във файла:   { $signature }
compile-wanted = в условието: { $signature }
compile-int-macro = `{ $text }` на ред { $line } променя типовете ѝ.
compile-hidden-function = Функцията на ред { $line } е като в условието, но грейдърът не я намира.
compile-hidden-function-advice = Проверете дали не я скрива namespace, клас, #if или макрос.
compile-signed-parameters = Файлът се компилира, ако четирите параметъра са vector<signed>.
compile-debug-macro = Заради `#define _GLIBCXX_DEBUG` на ред { $line } типът vector е различен от този в грейдъра.
compile-debug-macro-advice = Без този ред файлът се компилира.
compile-needs-header = За `{ $name }` е нужно #include <{ $header }>.
compile-add-headers = Файлът се компилира, ако добавите { $count ->
        [one] този ред
       *[other] тези редове
    } в началото му.
compile-outside-header = Хедърът { $name } е на този компютър, но се оценява само файлът с решението.
compile-outside-header-advice = На състезание също няма да го има. Тук файлът се компилира с:
compile-gcc-header = Този хедър го има само в GCC. Инсталирайте GCC и го посочете с --compiler.
compile-newer-standard = Файлът се компилира като C++23. Ако състезанието го позволява, добавете --extra-flags
    { $flag }.
compile-early-target = С този компилатор `#pragma GCC target` на ред { $line } пречи на стандартната библиотека.
compile-early-target-advice = Файлът се компилира, ако преместите този ред след последния #include.
compile-needs-target = Програмата използва процесорни инструкции, които не са разрешени на компилатора.
compile-target-pragma = Файлът се компилира, ако добавите този ред след последния #include:
compile-target-flag = Файлът се компилира с --extra-flags { $flag }.
compile-large-arrays = Глобалните масиви са твърде големи: общо заемат над 2 GB.
compile-inside-library = Първата грешка е в стандартен хедър и компилаторът не посочва ред от този файл.
compile-headline = { $place } грешка: { $meaning }
meaning-no-default = { $name } няма конструктор без параметри, а на този ред е нужен такъв
meaning-no-hash = в стандартната библиотека няма хеш-функция за { $name }
meaning-no-order = на този ред се сравняват стойности от тип { $name }, а за тях няма operator<
meaning-needs-target = за { $name } са нужни инструкции, които не са разрешени на компилатора
meaning-wrong-types = стандартната библиотека не може да изпълни този ред с тези типове
meaning-unknown = този ред не се компилира; следва съобщението на компилатора

## A diagnosis

likely-cause = Вероятна причина: { $title }.
cause-costs = Губят се точките за { $subtasks }.
by-design = Решението изглежда писано само за някои подзадачи: { $title }.
by-design-leaves-out = Така то не решава { $subtasks }.
line-label = ред { $line }:
no-cause = Не е открита причина за { $verdict } на { $subtasks }.
no-cause-elsewhere = Решението получава { $verdict } и на вход, който другите причини не обясняват.
shrunk-in-json = Най-малкият намерен такъв вход е с N = { $n } и Q = { $q }. Твърде дълъг е, за да се покаже тук, но
    `nile judge --json` го извежда.
fails-test = Решението { $is_second ->
        [yes] не минава и
       *[no] не минава
    } тест { $test }
fails-input = Решението { $is_second ->
        [yes] не се справя и
       *[no] не се справя
    } с този вход
input-in-file = Входът е в този файл:
input-by-command = За да получите този вход, изпълнете:
input-from-coach = Входът е твърде дълъг, за да се покаже тук. Поискайте го от учителя си.
also-seen = Забелязано е и следното, но не е сигурно, че отнема точки:
also-on-passed-inputs = Това се случва и на входове, на които отговорът е верен.
not-diagnosed = търсенето на причината за { $path } не завърши:
topic-no-cause = не е открита причина
topic-by-design = решение само за някои подзадачи

## The titles of causes

title-overflow = препълване на 32-битово число
title-strict-comparison = < вместо <=
title-sorted-queries = отговори в реда на сортираните заявки
title-neighbours-only = двойки само от съседи
title-ignores-weights = теглата не се отчитат
title-assumes-unit-costs = цените се приемат за еднакви
title-leaves-out-any = сам остава артефакт, който трябва да е в двойка
title-needs-sorted-input = входът се приема за сортиран
title-queries-interfere = една заявка пречи на друга
title-only-at-limit = граничен случай
title-debug-output = излишен текст в изхода
title-result-length = грешен брой отговори
title-file-io = вход или изход чрез файл
title-leftover-main = забравена функция main
title-crash = грешка при изпълнение или недефинирано поведение
title-real-crash = грешка при изпълнение
title-undefined = недефинирано поведение
title-unnoticed = грешка, която остава незабелязана
title-exception = изключение
title-growth = твърде много време или памет
title-too-slow = твърде бавно решение
title-too-much-memory = твърде много памет
title-greedy-pairing = алчно разделяне по двойки
title-fixed-formula = отговори, които не зависят от D или спират до една стойност
title-ignores-d = грешни отговори, които не зависят от D
title-ceiling = твърде малка безкрайност
title-prompt = подкана в изхода
title-prints-instead = отговори, които се отпечатват, а не се връщат
title-illegal-boats = лодки, които нарушават условието
title-only-at-size = грешка от определен размер нагоре
title-output-format = грешен формат на изхода
title-standard-error = твърде много текст на изхода за грешки
title-slip = дребна грешка в един ред
title-slip-among = дребна грешка на ред { $lines }
title-slip-in-doubt = дребна грешка на ред { $lines } или другаде
title-slip-in-branch = грешка в код, до който стигат само някои входове

## What was seen: wrong ideas

idea-equal-weights = Решението отговаря така, сякаш всички тегла са равни.
idea-weights-by-position = Решението отговаря така, сякаш теглата са числата от 1 до N по реда във входа.
idea-weights-by-rank = Решението сортира артефактите, но после отговаря така, сякаш теглата им са числата от 1 до N.
idea-unit-costs = Решението отговаря така, сякаш всяко A е 2, а всяко B е 1.
idea-unit-surcharges = Решението отговаря така, сякаш A - B е 1 за всеки артефакт.
idea-neighbours-only = Решението качва в една лодка само артефакти, които са съседни по тегло.
idea-leaves-out-any = Да вземем група подредени по тегло артефакти, в която съседите се различават с най-много D. Ако
    броят им е нечетен, решението оставя сам онзи с най-малко A - B, където и да се намира той.
idea-greedy-from-lightest = Решението тръгва от най-лекия артефакт и събира в двойка всеки два съседа, щом това е
    възможно.
idea-greedy-from-heaviest = Решението тръгва от най-тежкия артефакт и събира в двойка всеки два съседа, щом това е
    възможно.
idea-greedy-without-sorting = Решението обхожда артефактите по реда във входа, без да ги сортира, и събира в двойка
    всеки два поредни, щом това е възможно.
idea-strict = Решението дава отговорите за D - 1.
idea-strict-joins = Решението не събира в двойка съседи, чиито тегла се различават точно с D.
idea-strict-skips = Решението не позволява на два артефакта да прескочат трети, когато теглата им се различават точно
    с D.
idea-sorted-queries = Решението връща отговорите в реда на сортираните заявки.
idea-holds-in = Това е гарантирано само в { $subtasks }.
idea-fits = Програма, която { $has_several_mistakes ->
        [yes] допуска тези грешки едновременно
       *[no] работи по този начин
    }{ $has_separate_code ->
        [yes] , но има верен код за някои подзадачи,
       *[no] ,
    } дава същите отговори на всичките { $inputs } пробвани входа{ $overflows ->
        [yes] , ако не се брои препълването.
       *[no] .
    }

## What was seen: the output

seen-wrapped = Вместо { $exact } решението дава { $found }: толкова остава от това число в 32 бита.
seen-wraps-when-scaled = Когато всички цени се умножат по едно и също число, отговорите се препълват, вместо да растат
    заедно с тях.
seen-negative = Решението дава { $found }, а сборът става отрицателен само при препълване. С малки цени на същия вход
    отговорът е верен.
seen-prompt = input отпечатва текста в скобите си и така „{ $text }“ попада в изхода, където може да има само
    отговори.
seen-answers-among-text = Верните отговори са в изхода, но между други думи или числа.
seen-more-than-returned = Функцията върна { $count ->
        [one] 1 стойност
       *[other] { $count } стойности
    }, но в изхода има и друго.
seen-output-start = При Q = { $q } той започва с „{ $start }“.
seen-wrong-format = Стойностите са верни, но са изведени { $form }: изходът започва с „{ $start }“.
form-list = със скоби или запетаи
form-decimal = като дробни числа
form-joined = слято
seen-printf-for-windows = %I64d означава 64 бита само под Windows. Тук от числото остават само 32 бита.
seen-printf-too-narrow = Сборовете са 64-битови, а с този формат на printf от тях остават само 32 бита.
seen-wrong-count = При N = { $n } и Q = { $q } { $is_returned ->
        [yes] calculate_costs върна
       *[no] програмата изведе
    } { $count ->
        [one] 1 стойност.
       *[other] { $count } стойности.
    }
count-narrow-result = Декларирано е, че функцията връща { $result }.
count-sometimes-empty = Резултатът е празен само на някои входове.
count-always-empty = Резултатът беше празен всеки път.
count-each-artifact = Всеки такъв резултат имаше по една стойност за всеки артефакт.
count-twice = Всеки такъв резултат имаше два пъти повече стойности, отколкото са заявките.
count-prints-instead = calculate_costs отпечатва по едно число за всяка заявка, а не връща нито едно.
count-each-different-d = Всеки такъв резултат имаше по една стойност за всяко различно D.
seen-reads-file = Програмата отговаря само ако входът е във файла { $name }.
seen-reads-some-file = Програмата отговаря само ако входът е във файл, посочен в кода.
seen-writes-file = Отговорите се записват във файла { $name }.
seen-leftover-main = Във файла има функция main, която се изпълнява вместо грейдъра и { $does }.
main-does-not-answer = не отговаря на заявките
main-prints-nothing = не извежда нищо
main-prints-the-same = извежда едно и също за всеки вход
seen-without-main = Без нея { $is_right ->
        [yes] calculate_costs дава верни отговори на малки входове.
       *[no] грейдърът извиква calculate_costs.
    }

## What was seen: when it fails

seen-needs-sorted-rows = Решението греши на { $inputs ->
        [one] 1 несортиран вход
       *[other] { $inputs } несортирани входа
    }, но отговаря вярно, щом същите артефакти се подредят по тегло.
seen-queries-interfere = Решението отговаря вярно на сгрешените заявки, когато всяка е зададена сама. Например за D =
    { $d } то дава верния отговор { $right }, ако заявката е сама, и { $found }, ако има и други.
wrong-when-twice = Отговорът за D = { $d } е грешен само когато заявката се повтаря.
seen-only-at-limit = Решението { $crashes ->
        [yes] завършва аварийно
       *[no] не се справя
    } само когато { $conditions }. На същия вход, но { $changes }, то отговаря вярно.
when-largest-weight = някое тегло е 10^9
with-more-artifacts = с два или три такива артефакта
with-smaller-weights = с малко по-ниски тегла
with-smaller-d = с малко по-ниско D
seen-passes-others = Вярно отговаря и на още { $count } малки входа.
seen-from-size = Решението е вярно при { $passing } { $is_about_q ->
        [yes] заявки
       *[no] артефакта
    }, а при { $failing } { $crashes ->
        [yes] завършва аварийно
       *[no] греши
    }. На по-малки входове такава грешка не беше забелязана.
seen-product = Това е при N = { $n }, тоест N × Q е { $product }.
seen-fixed-formula = На всичките { $inputs } входа, на които решението сгреши, всеки отговор { $formula }.
formula-constant = е { $value }
formula-sum-of-a = е сборът на всички A, сякаш никои два артефакта не могат да пътуват заедно
formula-sum-of-b = е сборът на всички B, сякаш никой артефакт не остава сам
formula-by-n = зависи само от N: той е { $answers }
formula-for-n = { $value } при N = { $n }
seen-ceiling = { $is_of_the_total ->
        [yes] Общата цена
       *[no] Платеното над сбора на B
    } остава { $value }, когато цените се променят малко. С малки цени на същия вход отговорът е верен.
seen-too-far-apart = Отговорите са цени на разпределения, в които два артефакта пътуват заедно, въпреки че теглата им
    се различават с повече от D.
seen-no-partner = Отговорите са цени на разпределения, в които за някой артефакт се плаща B, въпреки че не е в двойка.
seen-unpaid = Отговорите са цени на разпределения, в които за някой артефакт не се плаща нищо.
seen-paid-twice = Отговорите са цени на разпределения, в които за някой артефакт се плаща два пъти.
seen-on-small-inputs = Така е при всеки грешен отговор на { $inputs } малки входа.
lead-too-high-and-too-low = Някои от грешните отговори са по-големи от верните, а други – по-малки.
lead-too-high = Всички забелязани грешни отговори са по-големи от верните.
lead-too-low = Всички забелязани грешни отговори са по-малки от верните: няма толкова евтино допустимо разпределение.
lead-unproved-change = Погледнете ред { $line }: с `{ $after }` вместо `{ $before }` решението минава { $subtasks }.
    Нямаше време да се провери, че тогава не губи точки.
lead-needs-large-costs = Грешката се проявява само при големи цени: с малки цени в същия ред решението е вярно.
lead-needs-equal-weights = Грешката се проявява само при равни тегла: щом се различават поне малко, решението е вярно.
lead-only-large-weights = Решението сгреши само при големи тегла и беше вярно на всички входове с малки.

## What was seen: time and memory

seen-exponential = Времето расте експоненциално: с всеки нов артефакт то се увеличава около { $factor } пъти. Още при
    N = { $n }, когато всички артефакти могат да пътуват заедно, решението работи { $time }. Затова то не може да
    стигне много над N = { $reach }, а във всяка подзадача има далеч по-големи тестове.
growth-like = { $is_time ->
        [yes] Времето
       *[no] Паметта
    } расте като { $formula }.
growth-beyond-cubic = { $is_time ->
        [yes] Времето
       *[no] Паметта
    } расте по-бързо от N^3, така че най-големите тестове са непосилни.
growth-measured = Това е измерено върху части от { $input }. При N = { $n } и Q = { $q } решението използва
    { $amount }.
growth-timed = Върху части от { $input } решението работи { $smaller } и вече { $larger }. Ограничението е { $limit }.
growth-time-at = { $time } при N = { $n } и Q = { $q }
this-input = този вход
test-named = тест { $name }
growth-estimate = При N = { $n } и Q = { $q } това прави около { $amount }, а ограничението е { $limit }.
growth-just-over = На най-големите тестове това надхвърля ограничението от { $limit }, макар и не с много.
seen-never-ends = Програмата не завършва дори при N = { $n } и Q = { $q }.
seen-always-too-large = Програмата използва над { $mib } MB дори при N = { $n } и Q = { $q }.
seen-suddenly-slow = При N = { $last_n } и Q = { $last_q } програмата работи само { $time }, а при N = { $n } и Q =
    { $q } { $is_small ->
        [yes] не завършва.
       *[no] изведнъж работи над секунда.
    }
seen-slow-standard-error = Текстът на стандартния изход за грешки не променя отговорите, но извеждането му отнема
    време. Без него програмата работи само { $time } на тестовете, на които беше твърде бавна.
seen-stopped-at = Когато беше спряна, тя изпълняваше ред { $line }.
slip-replaced = С `{ $after }` вместо `{ $before }`
slip-dropped = Без `{ $before }`
slip-gains = { $change } решението минава { $subtasks } и не губи точки.
slip-switches-off = { $change } на ред { $line } код на { $count ->
        [one] ред
       *[other] редове
    } { $lines } вече не се изпълнява. Тогава решението минава { $subtasks } и не губи точки.
slip-untried = Нямаше време за всички тестове на { $subtasks }.
slip-over-a-limit = За { $subtasks } тогава му трябва твърде много време или памет.
slip-still-wrong = Решението пак не минава { $subtasks }. Значи има и втора грешка или тази промяна само скрива
    истинската.
slip-may-have-others = Може да помогне и промяна на друг ред, но нямаше време да се провери.

## What was seen: a fault while it ran

fault-int-overflow = Резултатът от { $text } не се побира в int.
fault-long-overflow = Резултатът от { $text } не се побира в long, който на тази система е колкото int.
fault-overflow64 = Резултатът от { $text } не се побира дори в 64 бита.
fault-overflow = Число не се побира в типа си: { $text }.
fault-bad-shift = Побитовото изместване е с недопустим брой позиции: { $text }.
fault-division-by-zero = Програмата дели на нула.
fault-index-outside-array = Индексът { $index } е извън масив от тип { $array_type }.
fault-index-outside-size = Индексът { $index } е извън контейнер с размер { $size }.
fault-index-outside = Индекс излиза извън масива или вектора.
fault-at-outside-size = Индексът { $index } е извън контейнер с размер { $size }, затова at() хвърля
    std::out_of_range.
fault-at-negative = Индексът е отрицателен, затова at() хвърля std::out_of_range.
fault-at-outside = Индексът е извън контейнера, затова at() хвърля std::out_of_range.
fault-negative-length = Деклариран е масив с дължина { $text }.
fault-impossible-size = Програмата създава вектор или масив с отрицателен или огромен размер, при което се хвърля
    std::{ $text }.
fault-huge-allocation = Програмата заделя наведнъж повече памет, отколкото позволява ограничението.
fault-bad-alloc = Програмата иска повече памет, отколкото може да получи, при което се хвърля std::bad_alloc.
fault-access-outside = Програмата чете или пише извън масив или вектор.
fault-use-after-free = Програмата използва вече освободена памет: чрез псевдоним или указател към локална променлива
    или към елемент на вектор, който междувременно е нараснал.
fault-bad-free = Програмата освобождава памет, която вече е освободена или изобщо не е заделяна.
fault-bad-address = Програмата се обръща към чужда памет чрез невалиден указател или чрез индекс далеч извън масива.
fault-memory-misuse = Програмата използва паметта неправилно: { $text }.
fault-empty-container = Програмата взема елемент от празен контейнер.
fault-reflexive-comparison = Според функцията за сравнение даден елемент е преди самия себе си.
fault-unsorted-range = Програмата търси двоично в несортирана редица или слива несортирани редици.
fault-invalid-iterator = Програмата използва невалиден итератор, например към вече изтрит елемент.
fault-iterator-outside = Програмата използва итератор след края на контейнера или преди началото му.
fault-library-fault = Стандартната библиотека открива грешка: { $text }.
fault-library-demand = Стандартната библиотека изисква { $text }, но това не е изпълнено.
fault-assertion = Не е изпълнено условието на assert: { $text }.
fault-some-assertion = Не е изпълнено условието на някой assert.
fault-no-return = Тази функция трябва да върне стойност, но стига до края си без return.
fault-stack-overflow = Стекът се препълва. Има безкрайна или твърде дълбока рекурсия или пък твърде голям локален
    масив.
fault-uncaught = Хвърля се изключение от тип { $exception }, което не се прихваща.
fault-uncaught-with = Хвърля се изключение { $exception } със съобщение „{ $message }“, което не се прихваща.
fault-panic = Програмата спира с panic: { $text }.
fault-raised = Възниква изключение { $text }.
fault-thrown = Програмата хвърля { $text }.
fault-null = Програмата използва стойност null: например обект или масив, който не е създаден, или ключ, който липсва
    в речника.
fault-contradictory-comparison = Сравнението си противоречи. То трябва да дава 0 за равни елементи и да не препълва
    типа си.
fault-deep-recursion = Стекът се препълва. Метод извиква себе си безкрайно или твърде дълбоко.
fault-aborted = На този ред програмата сама се прекъсва.
fault-out-of-time = На този ред времето изтича.
fault-caller = Дотам се стига от ред { $line }.
python-index = Индекс излиза извън списъка.
python-key = Търсеният ключ липсва в речника или множеството.
python-recursion = Рекурсията е твърде дълбока. Python позволява 1000 вложени извиквания, освен ако не увеличите броя
    им със sys.setrecursionlimit.
effect-undefined = Това невинаги спира програмата, но може да развали отговорите.
effect-unnoticed = Това може да развали отговорите.
effect-ends-a-thread = Така спира само една нишка, затова програмата привидно завършва нормално, без да си е свършила
    работата.
effect-caught = Изключението се прихваща, затова програмата привидно завършва нормално, без да си е свършила работата.

## What to do

do-use-64-bits = В int се побират числа до около 2 × 10^9, а сборът може да стигне 10^14. Използвайте 64-битов тип,
    например long long, а в Java long.
do-lower-infinity = Ако някое от числата означава безкрайност, намалете го.
do-raise-infinity = Увеличете числото, което означава безкрайност: { $is_of_the_total ->
        [yes] сборът може да стигне 10^14.
       *[no] A - B може да е почти 10^9.
    }
do-compare-strictly = При сортиране сравнявайте с <, а не с <=.
do-use-real-weights = Използвайте истинските тегла: два артефакта могат да пътуват заедно само ако теглата им се
    различават с най-много D.
do-use-real-costs = Използвайте истинските цени: при тях има значение и кой артефакт остава сам.
do-pair-across = Позволете на два артефакта да пътуват заедно и когато между тях има трети, който остава сам.
do-check-neighbours = Оставяйте сам втория, четвъртия, шестия и така нататък само ако двата му съседа се различават с
    най-много D.
do-choose-who-is-alone = Избирайте кой артефакт да остане сам: за него се доплаща A - B, а тази разлика не е еднаква
    за всички.
do-allow-exactly-d = Позволете на два артефакта да пътуват заедно и когато теглата им се различават точно с D.
do-keep-query-order = Връщайте отговорите в реда, в който заявките са дадени във входа.
do-print-only-answers = На стандартния изход трябва да са само отговорите. Махнете останалото или го извеждайте на
    стандартния изход за грешки.
do-remove-prompts = Навсякъде пишете input() без нищо в скобите.
do-return-answers = Съберете отговорите в списък и го върнете. Грейдърът ги отпечатва.
do-print-whole-numbers = Извеждайте всеки отговор като цяло число на отделен ред.
do-use-lld = Заменете го с %lld и отговорите ще се извеждат изцяло.
do-answer-each-query = Давайте точно по една стойност за всяка заявка.
do-return-long-long = Променете типа на резултата на vector<long long>.
do-find-unfilled-case = Потърсете случай, в който той остава незапълнен.
do-fill-once = Проверете дали не го създавате с Q елемента, а после не добавяте още Q.
do-use-standard-streams = При оценяването се използват само стандартният вход и стандартният изход, затова махнете
    freopen и всяка друга работа с файлове.
do-remove-main = Изтрийте функцията main.
do-sort-rows = Артефактите може да са в произволен ред. Първо ги сортирайте, като местите всяко W заедно с неговите A
    и B.
do-check-sort = Артефактите може да са в произволен ред. Проверете дали сортирате всички и дали четете и W, и A, и B
    в сортирания ред.
do-check-left-behind = Потърсете нещо, което остава от едната заявка за следващата, или отговор, записан на грешно
    място.
do-check-repeated-d = Проверете какво става, когато едно D се срещне за втори път.
do-check-sizes = Потърсете какво зависи от размера: условие в if, дължина на масив или твърде малък тип.
do-use-boats = Проследете решението на малък вход и вижте защо лодките за това D не променят отговора му.
do-check-difference = Проверявайте разликата в теглата за всяка двойка, която образувате.
do-pay-a-alone = В лодката има най-много два артефакта, затова за всеки, който остава сам, плащайте A.
do-pay-once = За всеки артефакт плащайте точно веднъж: или неговото A, или неговото B.
do-find-loop = Потърсете безкраен цикъл.
do-find-loop-or-wait = Потърсете безкраен цикъл или място, на което програмата чака.
do-find-large-array = Потърсете твърде голям масив с фиксиран размер, безкраен цикъл или безкрайна рекурсия.
do-remove-debug-output = Махнете извеждането за дебъгване.
do-assign-outer = Сега редът създава нова променлива, а външната със същото име запазва стойността си.
do-raise-constant = Числото е твърде малко за това, което означава.
do-widen-type = Стойностите не се побират в типа, който редът използва сега.
do-check-branch = Това само скрива грешката. Потърсете я в кода, който вече не се изпълнява, или в условието, което
    води до него.

## nile stress

stress-fails = { $name } не минава опит { $case }: { $command }
stress-shrunk = { $is_done ->
        [yes] Входът е смален до
       *[no] Времето за смаляване изтече при
    } N = { $n }, Q = { $q }{ $is_short ->
        [yes] :
       *[no] ; твърде дълъг е за показване, но -o го записва.
    }
stress-expected = Верният изход е { $answers }
stress-saved = Входът е записан в { $path }
stress-no-failure = { $name }: няма грешка при { $cases ->
        [one] 1 опит
       *[other] { $cases } опита
    } за подзадача { $subtask } ({ $time }, --seed { $seed })
stress-tried-all = Всеки вид вход е пробван във всеки размер.
stress-untried-sizes = Времето изтече, преди да бъдат пробвани всички размери.
stress-untried-pairs = Пробвани са всички видове входове и всички размери, но не във всички съчетания.
stress-untried-families = Времето изтече, преди да бъдат пробвани тези видове входове: { $families }.
stress-more-time = За повече опити увеличете --seconds.
stress-marginal = При един от опитите времето беше на ръба.
size-tiny = много малко N
size-near = N около { $n }
size-largest = най-голямо N
size-range = { $name } от { $from } до { $to }
size-few-queries = малко заявки
size-most-queries = най-много заявки
size-other = други размери

## nile explain

the-example = примера
explain-too-large = { $name }: обяснението показва най-много { $most } артефакта, а N = { $n }. За да получите малък
    вход, на който решението греши, изпълнете `nile stress РЕШЕНИЕ -o small.in`. Лодките за заявка J се виждат със
    `solver --explain J`
explain-by-weight = Артефактите, подредени по тегло:
explain-runs-idea = Нека първо платим всички B, общо { $sum }. Тогава за всеки артефакт, който пътува сам, доплащаме A
    - B. Разделяме редицата навсякъде, където два съседа се различават с повече от D, и наричаме всяка част група.
    Артефакти от различни групи не могат да пътуват заедно.
explain-odd-runs-idea = Група с четна дължина се разделя изцяло по двойки. В група с нечетна дължина един артефакт
    остава сам: онзи с най-малко A - B измежду тези, за които това е възможно. За първия, третия, петия и така нататък
    то винаги е възможно. За всеки друг е нужно прескачане, тоест двата му съседа да се качат в една лодка.
explain-from = D от { $from } нагоре
explain-range = D от { $from } до { $to }
explain-join = Сливане: артефакти { $lighter } и { $heavier } се различават с { $gap }.
explain-skip = Прескачане: артефакти { $lighter } и { $heavier } се различават с { $gap } и могат да прескочат
    { $middle }.
explain-barred = Артефакт { $middle } не може да остане сам: съседите му { $lighter } и { $heavier } се различават с
    { $gap }.
explain-runs = Групи: { $list }
explain-share = Заедно: { $list }
explain-pair = { $first } и { $last }
explain-alone = Сами: { $list }
explain-nobody = няма
explain-total = Общо: { $sum }
explain-answers = Това е отговорът на { $count ->
        [one] заявка
       *[other] заявки
    } { $queries }.
explain-more-queries = още { $count }
page-explain-title = Нил: отговорите за { $name }
page-explain-heading = Нил: как се получават отговорите за { $name }
picture-weights = Теглата на артефактите върху числовата ос
picture-weights-label = Номерът на всеки артефакт сочи към теглото му. Същите стойности са в таблицата.
picture-weights-key = Над оста са номерата на артефактите, а под нея – теглата им.
picture-costs = Общата цена в зависимост от D
picture-costs-label = Когато D расте, общата цена намалява стъпаловидно. Същите стойности са на фигурите по-долу.
picture-costs-key = D расте надясно{ $is_logarithmic ->
        [yes] , в логаритмичен мащаб.
       *[no] .
    } Всяка точка е заявка.
picture-runs = Групите и лодките при нарастване на D
picture-runs-key = Всяка синя ивица е група. За всеки артефакт са дадени номерът, теглото и A − B. Оранжевите пътуват
    сами, а тези с прекъсната рамка не могат да останат сами.
picture-asked = има заявка

## A class

task-title = Нил
scoreboard = { $title }: класиране
scoreboard-suite = Оценено на { $date } с { $suite } ({ $count ->
        [one] 1 тест
       *[other] { $count } теста
    }).
suite-built-in = тестовете по подразбиране
suite-own = тестовете от { $path }
scoreboard-limits = Максималният резултат е { $points }, а ограниченията за всеки тест са { $time } и { $mib } MB.
scoreboard-rule = Подзадачата носи точки само ако са минати всичките ѝ тестове. Иначе в клетката ѝ е първата грешка.
scoreboard-best-result = За всяка подзадача се взема най-добрият резултат от всички решения на ученика.
scoreboard-links = Всяко име води към подробен отчет.
scoreboard-worth = { $count } т.
scoreboard-slowest = Най-бавен тест
scoreboard-against-limit = спрямо ограничението
scoreboard-tally = минати: { $passed } от { $run }; пропуснати: { $skipped }; { $time }
scoreboard-not-zero = Файл, който не е оценен, няма резултат. Това не е същото като 0 точки.
solutions-are-in = Решенията са в { $folder }
students-are-in = Учениците са намерени в { $folders }
class-of-one = в { $path } само един ученик има решения и получава най-добрия резултат от всички тях; ако решенията са
    на различни хора, посочете папката, в която всеки има свой файл или своя папка
page-warning = Внимание: { $warning }.
partial = Резултатите са непълни, защото оценяването беше прекъснато.
partial-causes = Точките са окончателни, но някои причини може да липсват.
partial-scores = Неоценени решения: { $count } от { $all }.
interrupted-without-results = оценяването беше прекъснато, преди да завърши за някое решение, затова няма резултати
reused = от запазените резултати са взети: { $shares }
reused-solutions = { $count } от { $all ->
        [one] 1 цяло решение
       *[other] { $all } цели решения
    }
reused-tests = { $count } от { $all ->
        [one] 1 тест
       *[other] { $all } теста
    }
reused-diagnoses = { $count } от { $all ->
        [one] 1 диагноза
       *[other] { $all } диагнози
    }
scores-changed = от предишното оценяване { $count ->
        [one] се промени този резултат
       *[other] се промениха тези { $count } резултата
    }:
score-change = { $name }: от { $before } на { $now }
lessons-heading = Вероятни причини
lessons-order = Най-честата е първа.
lessons-rule = Броят се само подзадачите, които ученикът още не е решил, и за всяка – най-близкото до вярно решение.
lessons-cause = Причина
lessons-missing = За да видите защо решенията губят точки, оценете ги отново с
same-code-heading = Еднакъв код
same-code-key = Файловете на всеки ред се различават само по имена, коментари и подредба. Това не показва как се е
    стигнало дотук.
same-code-note = тези файлове се различават само по имена, коментари и подредба:
grid-heading = Резултати по тестове
grid-key = Всяка клетка е един тест, по реда на изпълнение. Посочете я, за да видите името на теста, времето и
    паметта. Тест може да бъде пропуснат, ако всичките му подзадачи вече са загубени.
grid-marginal = време на ръба
page-reports = Отчети
page-back = към класирането
page-line-label = Ред { $line }:
page-no-failure = Всички тестове са минати.
page-drawing = Чертеж на този вход и верните отговори
page-source = Код
page-first-error = първата грешка при компилация
page-more-lines = Във файла има още { $count ->
        [one] 1 ред.
       *[other] { $count } реда.
    }

## A student's own page

feedback-title = { $title }: отчет за { $name }
feedback-heading = { $title }: отчет за { $name }
feedback-score = { $is_final ->
        [yes] Имате
       *[no] Засега имате
    } { $points } от { $most } точки.
feedback-rule = Подзадачата носи точки само ако са минати всичките ѝ тестове.
feedback-best-result = За всяка подзадача се взема най-добрият резултат от всичките ви решения.
feedback-no-score = Нямате резултат, защото нищо не можа да бъде оценено.
feedback-not-zero = Това не е същото като 0 точки.
feedback-not-judged = Файлът { $name } не можа да бъде оценен и няма резултат. Учителят ви може да каже защо.
feedback-result = Резултат
feedback-attempt = Решение
feedback-limits = Ограниченията за всеки тест бяха { $time } и { $mib } MB.
feedback-date = Оценено на { $date }.
feedback-first = Какво да поправите първо
first-by-design = Изглежда, че { $name } решава само някои подзадачи. За { $subtasks } ви трябва по-обща идея.
first-compile = Поправете { $name } така, че да се компилира. Започнете от първото съобщение по-долу.
first-not-taken = Пренапишете { $name } във вида, който състезанието приема, както е казано по-долу.
first-look-at = Прегледайте { $name }.
first-look-at-line = Прегледайте ред { $line } от { $name }.
first-cause = Вероятната причина е: { $title }. Заради нея все още губите { $subtasks }.
first-no-cause = Решението { $name } не минава { $subtasks }. Вземете някой от входовете по-долу и проследете какво
    прави програмата с него.
feedback-outdone = Там, където това решение губи точки, друго ваше решение се справя поне толкова добре.
feedback-passed-over = Файлове, които не са приети за решения
pages-saved = в { $path } { $count ->
        [one] е записана 1 страница
       *[other] са записани { $count } страници
    } за учениците
pages-partial = страниците за учениците не са записани, защото резултатите са непълни
page-out-of-date = страницата { $path } е от предишно оценяване и може да не е актуална

## Files that get no score

not-judged = { $name } не е оценен:
not-judged-interrupted = оценяването беше прекъснато и резултатите са непълни
not-judged-heading = Неоценени файлове
not-judged-key = Освен посочените в класирането, без резултат остават и тези файлове.
nothing-to-judge = няма какво да се оцени: не е намерен нито код на някой от езиците { $languages }, нито изпълним
    файл
nothing-can-be-judged = няма какво да се оцени: { $files }
file-is = { $name } е { $what }
passed-over-file = пропуска се { $path }: { $reason }
passed-over-files = пропуснати файлове и папки ({ $count }):
passed-over-heading = Пропуснати файлове
passed-over-key = Тези файлове и папки не са приети за решения.
passed-over-see-above = вижте класирането
over-unknown-language = файл, който не е изпълним и не е на някой от езиците { $languages }
over-windows-program = програма за Windows, която не може да се изпълни тук; нужен е кодът ѝ
over-other-archive = архив, който не е zip; първо го разархивирайте
over-other-task = по друга задача, ако се съди по името
over-hidden = скрит заради точката в началото на името
over-empty-folder = папка без файлове или само със скрити файлове
over-empty-archive = празен архив
over-link-to-nothing = връзка към несъществуващ файл
over-link-outside = връзка, която води извън папката
over-link-to-folder = връзка към папка
over-link-to-anothers = връзка към чужд файл
over-entry-outside = файл, чието име води извън архива
over-entry-replaced = файл, заменен от по-късен със същото име в архива
over-entry-broken-link = връзка, която не води към файл от архива
over-callers-own = част от тестовете или отчетите на тази команда
over-attachment = част от файловете, дадени към условието
over-tools-folder = служебна папка
over-virtual-environment = виртуална среда на Python
over-build-folder = папка с резултати от компилация
over-tools-file = служебен файл
over-script = скрипт за компилиране или пускане на решение
over-object = обектен файл или библиотека
over-core-dump = копие на паметта след срив (core dump)
over-program = компилирана програма, чийто код е до нея

## The tests and the tools

no-such-subtask = в състезанието няма подзадача { $subtask }, а само { $own }
bad-search-seconds = { $name } трябва да е цяло число секунди, например 60
no-test-for-subtask = няма нито един тест за подзадача { $subtask }
note-empty-subtasks = тези подзадачи нямат тестове и не носят точки: { $numbers }
note-free-subtask = подзадача { $subtask } ({ $points }) идва даром: всеки неин тест отговаря и на подзадача
    { $narrower }, така че е достатъчно да { $count ->
        [one] се реши тази подзадача
       *[other] се решат тези подзадачи
    }
note-unanswered = за { $count ->
        [one] 1 вход
       *[other] { $count } входа
    } няма файл с отговори, затова се използват тези на авторското решение: { $names }
note-contest-of = подзадачите, точките и ограниченията са взети от { $path }
note-older-standard = този компилатор не поддържа -std=gnu++20, затова компилира с { $flags }; код, на който трябва
    по-нов стандарт, получава CE
note-damaged-results = { $path }: някои запазени резултати са повредени, затова тези решения се оценяват отново
note-unsaved-results = { $path }: някои резултати не могат да се запазят и следващия път ще бъдат пресметнати отново:
    { $cause }
note-doubtful-names = някои имена, например { $name }, не са в UTF-8 и буквите им може да се покажат грешно;
    преименувайте ги или ги архивирайте с програма, която използва UTF-8
note-clock-times = тази система не отчита процесорното време, затова то се мери по часовник; други програми могат да
    забавят решението
test-unknown = няма тест, чието име започва с „{ $name }“
test-ambiguous = имената на { $count } теста започват с „{ $name }“:
test-of-the-host = в системата за оценяване това е { $label }, във файла { $path }
test-has-two-meanings = два теста имат това име: { $label } в системата за оценяване е { $hosts }, а тестът от набора
    е { $own }. Посочете един от тези файлове като вход
left-out-heading = неизползвани { $has_folders ->
        [yes] файлове и папки
       *[no] файлове
    } сред тестовете ({ $count }):
left-out-file = { $path } се пропуска: { $reason }
unused-not-an-input = това не е вход
unused-invalid = това не е вход: { $fault }
unused-unreadable = не може да се прочете: { $cause }
unused-stray-answer = името е като на файл с отговори, но входът му липсва или има друг такъв файл
unused-archive = това е архив; за да бъде прочетен, посочете пътя до него
unused-not-unpacked = това е { $what }
unused-for-validators = това е тест за валидаторите на пакета
unused-outside = четат се само тестовете в { $path }
unused-fits-no-subtask = не отговаря на никоя подзадача от състезанието
unused-same-as = входът е същият като на { $name }
unused-folder = за всеки от { $count } файла в папката: { $reason }

## nile export

limits = { $time } и { $mib } MB
export-done = пакетът във формат { $format } е записан в { $path } и има { $count ->
        [one] 1 тест
       *[other] { $count } теста
    }
export-limits = Ограниченията са { $limits }.
export-different = Тестовете имат { $count ->
        [one] 1 различен вход
       *[other] { $count } различни входа
    }, защото някои участват в няколко подзадачи.
export-runs = { $system } изпълнява всяко решение до { $count } пъти.
export-upload = При качването системата оценява { $solutions ->
        [one] 1 решение
       *[other] { $solutions } решения
    } от пакета, което прави до { $tests } теста.
export-beside = Анализът не е в пакета, а до него, например в { $path }.
export-raise-memory = по подразбиране { $system } допуска най-много { $most } MB памет, затова администраторът трябва
    да ги увеличи на { $wanted } MB
export-less-memory = по подразбиране { $system } допуска най-много { $most } MB памет, затова пакетът е с това
    ограничение вместо с { $wanted } MB от условието
export-moved = подзадача { $own } като { $shown }
export-other-numbers = { $system } показва { $moved }; предупредете състезателите
export-sample = примерът от условието не влиза в нито една подзадача на състезанието и решение с пълен брой точки може
    да не го мине; в пакета той носи 0 точки
export-only-cpp = пакетът приема само C++, затова ограничението по време за { $language } важи само в `nile judge`
export-no-limit-for = { $system } има едно ограничение по време за всички езици, а състезанието дава на { $language }
    друго; затова не разрешавайте { $language } там
export-allow-only = в { $system } разрешете за тази задача само { $languages }
export-other-code = { $system } взема кода на задачата от името на пакета, затова го кръстете `{ $name }`
export-uncertain = пропуснати са авторските решения, чийто резултат не е сигурен при { $limits }: { $names }
export-none-full = Не остава пълно решение, защото на най-бързото може да му трябват { $limits }
export-not-run = { $system } не може да провери тези решения, затова те са в { $folder }: { $names }. Системата
    изпълнява само езиците на пакета{ $is_strict ->
        [yes] , трябва да знае точния резултат и изисква пълното решение да минава примера
       *[no] { "" }
    }{ $is_sinol ->
        [yes] , а sinol-make не изпълнява Java
       *[no] { "" }
    }
export-not-built = { $system } компилира само { $is_program ->
        [yes] цяла програма
       *[no] функцията без `main`
    }, а C++ по стандарта { $standard }, затова не може да компилира тези решения: { $paths }
export-bos-attachment = сайтът на BOS не споменава contestant.zip, затова го раздайте на състезателите сами
export-bos-download = от тренировъчния сайт на BOS всеки може да изтегли архива заедно с тестовете и решенията, затова
    го качете там чак след състезанието
export-bos-size = архивът е { $megabytes } MB, а състезателният сървър на BOS приема най-много { $most } MB
export-dmoj-settings = в сайта на DMOJ въведете време { $seconds } и памет { $kib } KB и отбележете задачата като
    „manually managed“. Дайте ѝ { $points } и разрешете частични точки
export-dmoj-own-limit = в сайта на DMOJ задайте на { $language } отделно ограничение по време: { $seconds }
export-dmoj-version = оценяващата програма на DMOJ трябва да е версия 4.0 или по-нова; по-старите не отчитат
    зависимостите между групите тестове и дават твърде много точки
export-kattis-time = Kattis определя ограничението по време от верните решения; поискайте то да бъде точно { $time } и
    пускайте verifyproblem с `-t { $seconds }`
export-kattis-name = за Kattis името на пакета трябва да е само от малки латински букви и цифри, например `{ $name }`
export-sinol-name = за SIO2 папката трябва да се казва `{ $name }`, когато я архивирате за качване
export-tps-score = CMS 1.5 не прочита начина на оценяване от този формат; след като внесете задачата, изберете за нея
    max_subtask
export-tps-statement = при този формат CMS отбелязва за основно само английското условие; след като внесете задачата,
    отбележете { $locale }

## Files for results

file-in-archive = { $path }: в архив или върху архив не се записва
file-is-a-folder = { $path }: това е папка, а трябва име на файл
folder-is-a-file = { $path }: това е файл, а трябва име на папка
folder-has-solutions = { $path }: в папката има решения; посочете папка само за резултатите
file-for-two-reports = { $path }: файлът е посочен за два отчета, а побира само един
file-not-overwritten = { $path }: { $is_solution ->
        [yes] файлът прилича на решение
       *[no] файлът съдържа нещо друго или е променен след записването му
    }, затова не се презаписва; преместете го или изберете друго име

## Errors

error-no-sandbox = на тази система няма защитена среда; добавете --no-sandbox, което е безопасно за вашия код, но не и
    за чужд
error-cannot-confine = това ядро не може да изолира решенията ({ $lack }); добавете --no-sandbox, което е безопасно за
    вашия код
error-tests-exposed = { $path }: решенията могат да четат тази папка, затова в нея не може да има тестове
error-results-exposed = { $path }: решенията могат да четат тази папка, затова в нея не може да се пазят резултати
error-unknown-language = { $path }: това не е нито изпълним файл, нито код на някой от езиците { $languages }
error-foreign-program = { $path }: програмата не е 64-битова и не може да бъде изолирана
error-tool-not-found = липсва { $tool } `{ $name }`; инсталирайте тази програма или посочете друга
error-no-jdk = за Java е нужен JDK, версия { $version } или по-нова, а такъв няма нито в JAVA_HOME, нито в PATH;
    инсталирайте например пакета default-jdk-headless на Debian
tool-compiler = компилаторът за { $language }
tool-interpreter = интерпретаторът на { $language }
tool-helper = програмата
error-tool-broken = { $path } не работи:
error-compiler-broken = компилаторът дава грешка дори за код, който със сигурност е верен:
error-unknown-standard = компилаторът не поддържа този стандарт на C++; инсталирайте по-нов или не посочвайте
    стандарт, за да се избере най-новият възможен:
error-compiler-failed-twice = компилаторът спря два пъти, без да посочи грешка в кода:
error-tools-broken = с инструментите за файлове .{ $extension } дори програма, която със сигурност е вярна, получава
    { $verdict }:
error-short-stack = програмата запълни стека си от { $mib } MB, а тази система не може да го увеличи до ограничението
    по памет; потърсете безкрайна рекурсия или добавете --memory-limit { $mib }, за да получите резултат
error-no-threads = програмата не успя да стартира нишка, а компютърът позволява твърде малко процеси и нишки;
    увеличете това ограничение (ulimit -u)
error-cannot-start = програмата не може да стартира, защото нещо нужно липсва или е извън защитената среда:
    { $message }
error-too-large-to-load = програмата не може да стартира, защото глобалните ѝ масиви заемат около 2 GB или повече, а
    тази система не може да зареди толкова; намалете ги или я оценете под Linux
error-starved = паметта на компютъра свърши, преди да се стигне до ограничението
error-interrupted = работата беше прекъсната
error-temporary-folder = временната папка { $path } не може да се използва: { $cause }; задайте друга папка в
    { $variable }
archive-io = не може да се разархивира: { $cause }
archive-no-folder = не може да се разархивира, защото { $cause }
archive-damaged = това не е zip архив или архивът е повреден: { $cause }
archive-other-format = архивът е във формат { $format }, а се четат само zip архиви; разархивирайте го и посочете
    папката
archive-entry = файлът { $entry } от архива не може да се разархивира: { $cause }
archive-encrypted = архивът е защитен с парола; разархивирайте го сами и посочете папката
archive-too-large = съдържанието на архива надхвърля ограничението от { $mib } MB
archive-too-many-entries = съдържанието на архива надхвърля ограничението от { $count } файла и папки
archive-too-deep = архивите са вложени един в друг на повече от { $levels } нива
system-not-found = няма такъв файл или папка (код { $code })
system-no-permission = нямате права за достъп (код { $code })
system-is-a-folder = това е папка (код { $code })
read-io = не може да се прочете: { $cause }
read-too-large = размерът е над { $mib } MB, а всеки допустим файл е много по-малък
read-invalid = ред { $line }, колона { $column }: { $fault }
input-not-positive = { $field } = { $value }, а трябва да е поне 1
input-too-large = { $field } = { $value }, а трябва да е най-много { $most }
input-not-less = { $field } = { $value }, а трябва да е по-малко от { $other } = { $bound }
input-enormous = { $field } = { $text }, а трябва да е между 1 и { $most }
input-not-a-number = { $field } трябва да е цяло число, записано с цифри, а е „{ $text }“
input-zero-bytes = файлът е в UTF-32 или в UTF-16 без BOM; запишете го в UTF-8
input-empty = файлът е празен, а трябва да започва с N
input-short-row = липсва { $field }; на реда трябва да има W, A и B
input-long-line = след { $field } има „{ $text }“, а редът трябва да свършва там
input-too-few-rows = редовете не стигат: N = { $n }, а броят на редовете с W A B е { $found }
input-too-many-rows = има излишни редове: N = { $n }, но на мястото на Q има още един ред с W A B
input-no-queries = файлът свършва там, където трябва да е Q
input-too-few-queries = заявките не стигат: Q = { $q }, а броят им във файла е { $found }
input-data-after-end = има излишни данни: Q = { $q }, но след последната заявка стои „{ $text }“
output-stray-text = „{ $text }“ не е цяло 64-битово число в обичаен запис
