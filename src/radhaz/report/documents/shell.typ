#import "layout.typ": contents, exhibit, subtitle
#show: exhibit.with(title: [$title$], running: sys.inputs.running, paper: sys.inputs.paper)

$body$
